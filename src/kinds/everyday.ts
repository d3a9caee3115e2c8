// The shapes of hkt-land/data. They stand here so that their URIs are always registered: a library's declarations may
// name 'hkt-land/Either', as those of `stateT(either)` do, and import nothing from hkt-land/data.

/** An Option with no value. */
export interface None {
  readonly _tag: 'None'
}

/** An Option with a value. */
export interface Some<A> {
  readonly _tag: 'Some'
  readonly value: A
}

/** A value that may be absent. It has the shape of fp-ts's Option. */
export type Option<A> = None | Some<A>

/** An Either that failed. */
export interface Left<E> {
  readonly _tag: 'Left'
  readonly left: E
}

/** An Either that succeeded. */
export interface Right<A> {
  readonly _tag: 'Right'
  readonly right: A
}

/** An error or a result. It has the shape of fp-ts's Either. */
export type Either<E, A> = Left<E> | Right<A>

/** Asynchronous work that starts when it is called, and starts again at each call. */
export type Task<A> = () => Promise<A>

/** The error of an Either, read case by case, so that it may be narrowed or a union. A None has `undefined`. */
export type ErrorOf<Value> = Value extends Left<infer E> ? E : Value extends None ? undefined : never

/** The result of an Option or an Either, read case by case. */
export type ResultOf<Value> = Value extends Right<infer A> | Some<infer A> ? A : never

/** hkt-land/data adds its URIs here. Until a program imports it, `TypeToUri` does not give them. */
export interface ImportedUris {}

/** The URIs of hkt-land/data, in a program that does not import it. */
export type UnimportedUris = Exclude<'hkt-land/Option' | 'hkt-land/Either' | 'hkt-land/Task', keyof ImportedUris>
