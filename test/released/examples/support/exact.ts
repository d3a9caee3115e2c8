/** Whether two types are identical. `any` and `never` are identical only to themselves. */
export type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false

type Proof<Actual, Expected> = Same<Actual, Expected> extends true ? [] : [mismatch: [Actual, 'is not', Expected]]

/** `exact<Actual, Expected>()` compiles only when the two types are identical. */
export const exact = <Actual, Expected>(..._proof: Proof<Actual, Expected>): void => {}

/** `typeOf(value).is<Expected>()` compiles only when the value has exactly that type. */
export const typeOf = <Actual>(_value: Actual) => ({ is: <Expected>(..._proof: Proof<Actual, Expected>): void => {} })
