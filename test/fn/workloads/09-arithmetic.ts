// Six sums on numbers of four to nine digits.
import type { Call, Numbers } from 'hkt-land/fn'
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

type Got = [
  Call<Numbers.Add<918273645, 564738291>>,
  Call<Numbers.Sub<1234567, 7654321>>,
  Call<Numbers.Mul<48271, 16807>>,
  Call<Numbers.Div<987654321, 1234>>,
  Call<Numbers.Mod<192837465, 9973>>,
  Call<Numbers.Power<3, 20>>,
]

export const exact: Same<Got, [1483011936, -6419754, 811290697, 800368, 9510, 3486784401]> = true
