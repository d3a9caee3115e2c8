import type { RefsIn } from './compile-time/rules'
import type { Output } from './output'

/** A `Parser` whose type carries its grammar, so that the compiler can run it. The form of D is internal. */
export interface Syntax<out D> {
  /** Internal: the combinator and its arguments. */
  readonly '~node': D
  /** Internal: the type of its values. There is no such property at run time. */
  readonly '~output': Output.OfSyntax<Syntax<D>, D>
}

/** Internal: what a declaration file must be able to name in the type of a generic grammar. */
export declare namespace Syntax {
  /** Internal: `true`, once nothing in the Parts is generic. A grammar's type has it, so its users need not look. */
  type Settled<Parts> = RefsIn<Parts> extends unknown ? true : never
}
