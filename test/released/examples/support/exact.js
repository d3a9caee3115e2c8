/** `exact<Actual, Expected>()` compiles only when the two types are identical. */
export const exact = (..._proof) => { };
/** `typeOf(value).is<Expected>()` compiles only when the value has exactly that type. */
export const typeOf = (_value) => ({ is: (..._proof) => { } });
