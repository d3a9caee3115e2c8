// The shape of hkt-land/parse. It stands here so that its URI is always registered: a library's declarations may name
// 'hkt-land/Parser', as those of `stateT(parser)` do, and import nothing from hkt-land/parse.

/** Any parser of A. The compiler knows only A, so a literal parsed with it has the general type. */
export interface Parser<out A> {
  /** Internal: the type of its values. There is no such property at run time. */
  readonly '~output': A
}
