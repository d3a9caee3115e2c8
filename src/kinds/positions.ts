/** The five arguments that every constructor is given, right-aligned. It ignores those it has no parameter for. */
export type Five = readonly [unknown, unknown, unknown, unknown, unknown]

/** The place of an argument, counted from the right. */
export type Slot = 1 | 2 | 3 | 4 | 5

// The readers of `TypeParams`. `[…][0]` keeps an alias's name out of hovers, where it would stand for an argument that
// is an intersection.
export type First<P extends readonly unknown[]> = P[FirstIndex[P['length']]]
export type Second<P extends readonly unknown[]> = [P[SecondIndex[P['length']]] & Only<2 | 3 | 4 | 5>[P['length']]][0]
export type Third<P extends readonly unknown[]> = [P[ThirdIndex[P['length']]] & Only<3 | 4 | 5>[P['length']]][0]
export type Fourth<P extends readonly unknown[]> = [P[FourthIndex[P['length']]] & Only<4 | 5>[P['length']]][0]
export type Fifth<P extends readonly unknown[]> = [P[FifthIndex[P['length']]] & Only<5>[P['length']]][0]

// The index of each slot, by the length of the list. Reading by index takes a few instantiations where a conditional
// type takes dozens, and every use of a registered type pays for it.
export interface ByLength<Otherwise> {
  [length: number]: Otherwise
}
type FirstIndex = { 1: 0; 2: 1; 3: 2; 4: 3; 5: 4 } & ByLength<never>
type SecondIndex = { 2: 0; 3: 1; 4: 2; 5: 3 } & ByLength<never>
type ThirdIndex = { 3: 0; 4: 1; 5: 2 } & ByLength<never>
type FourthIndex = { 4: 0; 5: 1 } & ByLength<never>
type FifthIndex = { 5: 0 } & ByLength<never>

/** By the length of a list: `unknown` if it is one of `Lengths`, else `never`, to cancel a slot that it lacks. */
type Only<Lengths extends Slot> = Record<Lengths, unknown> & ByLength<never>

/** The last `Count` of five arguments. */
export type Last<P extends Five, Count extends Slot> = {
  1: [P[4]]
  2: [P[3], P[4]]
  3: [P[2], P[3], P[4]]
  4: [P[1], P[2], P[3], P[4]]
  5: [P[0], P[1], P[2], P[3], P[4]]
}[Count]

/** Five arguments: those of `Given` on the right, and those of `Rest` in the slots that it leaves. */
export type Overlay<Rest extends Five, Given extends readonly unknown[]> = {
  1: [Rest[0], Rest[1], Rest[2], Rest[3], Given[0]]
  2: [Rest[0], Rest[1], Rest[2], Given[0], Given[1]]
  3: [Rest[0], Rest[1], Given[0], Given[1], Given[2]]
  4: [Rest[0], Given[0], Given[1], Given[2], Given[3]]
  5: [Given[0], Given[1], Given[2], Given[3], Given[4]]
}[Given['length'] & Slot]

export type Nevers = [never, never, never, never, never]
