// Split 50 words, capitalise them and join them.
import type { Pipe, Tuples, Strings } from 'hkt-land/fn'
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

type Line =
  'cart1,order2,team3,repo4,song5,album6,city7,bank8,note9,shop10,cart11,order12,team13,repo14,song15,album16,city17,bank18,note19,shop20,cart21,order22,team23,repo24,song25,album26,city27,bank28,note29,shop30,cart31,order32,team33,repo34,song35,album36,city37,bank38,note39,shop40,cart41,order42,team43,repo44,song45,album46,city47,bank48,note49,shop50'
type Got = Pipe<Line, [Strings.Split<','>, Tuples.Map<Strings.Capitalize>, Tuples.Join<' '>]>

export const exact: Same<
  Got,
  'Cart1 Order2 Team3 Repo4 Song5 Album6 City7 Bank8 Note9 Shop10 Cart11 Order12 Team13 Repo14 Song15 Album16 City17 Bank18 Note19 Shop20 Cart21 Order22 Team23 Repo24 Song25 Album26 City27 Bank28 Note29 Shop30 Cart31 Order32 Team33 Repo34 Song35 Album36 City37 Bank38 Note39 Shop40 Cart41 Order42 Team43 Repo44 Song45 Album46 City47 Bank48 Note49 Shop50'
> = true
