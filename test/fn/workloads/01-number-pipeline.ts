// Add, filter, multiply and total 24 numbers.
import type { Pipe, Tuples, Numbers } from 'hkt-land/fn'
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

type Prices = [37, 74, 10, 47, 84, 20, 57, 94, 30, 67, 3, 40, 77, 13, 50, 87, 23, 60, 97, 33, 70, 6, 43, 80]
type Got = Pipe<
  Prices,
  [Tuples.Map<Numbers.Add<7>>, Tuples.Filter<Numbers.GreaterThan<40>>, Tuples.Map<Numbers.Mul<3>>, Tuples.Sum]
>

export const exact: Same<Got, 3528> = true
