import type { Undeferred } from '../../kinds/compare'
import type { Variance } from '../../kinds/variance'
import type { OnceKnown } from '../../types/support/once-known'
import type { Conversions, Tag } from '../conversion'
import type { LabelOf } from '../label'
import type { AnyStep, AnyTables, Edge, Effect, KeyedEffect, Shared, TablesOf } from './graph'

/**
 * What implements the graph `G`, with effects in `F`: `G` with nothing optional, and with each union of conversions as
 * a record by label. If the graph is faulty it is a message instead.
 */
export type ConversionSteps<G = Conversions, F = never> = Checked<G, F>[OnceKnown<G, { steps: 0 }>]

interface Checked<in out G, in out F> {
  steps: [Fault<TablesOf<G>, F>] extends [never] ? Group<Shared<G>> : `Error: ${Fault<TablesOf<G>, F>}`
  [whileUnknown: string | symbol]: unknown
}

type Group<G> = { readonly [Key in keyof G]-?: Implemented<G[Key] & {}> }

// Every member of a union gives the same record, so the results are one type.
type Implemented<Node, All = Node> = Node extends AnyStep ? ([All] extends [Node] ? Node : ByLabel<All>) : Group<Node>

type ByLabel<Steps> = { readonly [Each in Steps as StepLabel<Each>]: Each }

type StepLabel<Step> = Step extends { readonly from: infer P; readonly to: infer To extends Tag }
  ? `${LabelOf<P>} -> ${To}`
  : never

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never

// A faulty step can make the tables look faulty too, so it is reported alone.
type Fault<T extends AnyTables, F> = [StepFaults<T['edges'], F>] extends [never]
  ? | Ambiguous<KeysByLabel<T['edges']>, 'is declared twice'>
    | Ambiguous<T['typesByTag'], 'is the tag of two types'>
    | Unjoinable<T['edges']['effect'], T['edges']['effect']['leading'], F>
  : StepFaults<T['edges'], F>

type KeysByLabel<All extends Edge> = { [Each in All as Each['label']]: Each['key'] }

type Ambiguous<Table, Words extends string> = {
  [Key in keyof Table]: IsUnion<Table[Key]> extends false ? never : `${Key & Tag} ${Words}`
}[keyof Table]

type StepFaults<All extends Edge, F> =
  (true extends HasBadTuple<All['from']> ? BadTuples<All> : VagueTags<All>) | OtherMonads<All['effect'], F>

type VagueTags<Step extends Edge> = Step extends unknown ? UnlessOneLiteral<Step['label'], Step> : never

type UnlessOneLiteral<Label extends string, Step extends Edge> = Label extends unknown
  ? Step['label'] extends Label
    ? {} extends { [_ in Label]: 0 }
      ? VagueTag<Step>
      : never
    : VagueTag<Step>
  : never

type VagueTag<Step extends Edge> = `${Step['key']} needs one literal tag for each type`

type BadTuples<Step extends Edge> = Step extends unknown
  ? true extends HasBadTuple<Step['from']>
    ? `${Step['key']} needs one to five sources in each tuple`
    : never
  : never

type HasBadTuple<Source> = Source extends readonly unknown[]
  ? Source extends readonly [unknown, unknown?, unknown?, unknown?, unknown?]
    ? IsUnion<Source['length']> | HasBadTuple<Source[number]>
    : readonly Source[number][] extends Readonly<Source>
      ? HasBadTuple<Source[number]>
      : true
  : false

type OtherMonads<Declared extends KeyedEffect, F> = Declared extends unknown
  ? Undeferred<Declared['monad']> extends Undeferred<F>
    ? never
    : `${Declared['key']} needs another monad`
  : never

/** The leading arguments are joined as unions, which is right only where F is covariant or the steps agree. */
type Unjoinable<Declared extends Effect, Joined extends Effect['leading'], F> = Declared extends unknown
  ? | Misfit<Declared['leading'][0], Joined[0], F, 5>
    | Misfit<Declared['leading'][1], Joined[1], F, 4>
    | Misfit<Declared['leading'][2], Joined[2], F, 3>
    | Misfit<Declared['leading'][3], Joined[3], F, 2>
  : never

type Misfit<Own, Joined, F, At extends 2 | 3 | 4 | 5> =
  Undeferred<Joined> extends Undeferred<Own>
    ? never
    : Variance<F, At> extends 'out'
      ? never
      : 'the effects have no common type'
