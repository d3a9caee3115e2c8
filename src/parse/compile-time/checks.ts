// What `grammar` refuses, as sentences.
import type { General } from '../output'
import type { LeftRecursion, Lookahead } from './lookahead'
import type { Made, Node, PartsOf, WrittenNode } from './nodes'
import type { RefsIn, Settled } from './rules'

type UnknownRules<Names, Rules> = Names extends keyof Rules ? never : `no rule named '${Names & string}'`

type LeftRecursive<Name, Rules> = Name extends string ? Blame<Lookahead<Made<['ref', Name]>, '', Rules>> : never

type Blame<Found> = Found extends LeftRecursion<infer Name extends string> ? `rule '${Name}' is left-recursive` : never

/** Outside its grammar a `ref` gives `any`, so only now can what takes its values be checked. */
type Mismatches<P, Rules> = P extends unknown
  ? [RefsIn<P>] extends [never]
    ? never
    : Mismatch<WrittenNode<P>, Rules> | Mismatches<PartsOf<WrittenNode<P>>, Rules>
  : never

// prettier-ignore
type Mismatch<D extends Node, Rules> =
  D[0] extends 'map'
    ? [D[2]] extends [(value: General<D[1], Rules>) => unknown] ? never : 'a function given to map does not accept its value'
  : D[0] extends 'join'
    ? [General<D[1], Rules>] extends [readonly string[]] ? never : 'a part given to join does not give strings'
  : D[0] extends 'record'
    ? [General<D[1], Rules>] extends [readonly (readonly [string, unknown])[]] ? never : 'a part given to record does not give pairs'
  : never

type Faults<Rules, Parts> =
  UnknownRules<RefsIn<Parts>, Rules> | LeftRecursive<keyof Rules, Rules> | Mismatches<Parts, Rules>

type Refusal<Why> = [Why] extends [never] ? unknown : { '~error': Why }

type Judged<Rules, Parts> = (Settled<Parts> extends infer Known
  ? { verdict: Known extends true ? Refusal<Faults<Rules, Parts>> : unknown }
  : never)['verdict']

/**
 * `unknown`, or a type that no rules satisfy and that the compiler's error then shows. While a part is generic, the
 * compiler reads `verdict` with `unknown` for Known, and so accepts the rules. The run time still checks them.
 */
export type CheckGrammar<Rules, Start, Skip> = Judged<
  Rules,
  Rules[keyof Rules] | Made<['ref', Start]> | Exclude<Skip, undefined>
>
