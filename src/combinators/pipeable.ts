import type { ErrorPlaceOf } from '../classes/error-place-of'
import type { TypeClass } from '../classes/type-class'
import type { Undeferred } from '../kinds/compare'
import type { IfKnown } from '../kinds/refusal'
import type { Types } from '../kinds/registry'
import { flatten, tap } from './chain'
import { filterMap } from './filterable'
import { mapLeft } from './map-left'
import { orElse } from './or-else'
import type { CurriedForms } from './pipeable-signatures'
import type { Untyped } from './untyped'

/** What `pipeable` gives for an instance. */
export type Pipeable<F extends Types, Instance> = {
  readonly [Name in FormName & Offered<F, Instance>]: Name extends Binary
    ? IfKnown<IfPinned<Instance, true, false>, unknown, FormsOf<F, Instance>[Name]>
    : FormsOf<F, Instance>[Name]
}

type FormsOf<F extends Types, Instance> = CurriedForms<F, ErrorAt<F, Instance>, LeftAt<F, Instance>>
type FormName = keyof CurriedForms<Types, never, never>
type Unary = 'map' | 'contramap' | 'filter' | 'reduce' | 'ap' | 'alt' | 'extend' | 'chain' | 'traverse'

/** These change the argument before the last, so they cannot be used once that is pinned. */
type Binary = 'bimap' | 'promap' | 'compose'

type Offered<F extends Types, Instance> =
  | (keyof Instance & (Unary | Binary))
  | IfPinned<Instance, never, IfHas<Instance, 'bimap', 'mapLeft'>>
  | IfHas<Instance, 'chain', 'flatMap' | 'flatten' | IfHas<Instance, 'map', 'tap'>>
  | IfHas<Instance, 'filter' | 'map', 'filterMap'>
  | IfHas<Instance, 'raise' | 'recover', ErrorForms<ErrorPlaceOf<F, Instance>>, IfHas<Instance, 'alt', 'orElse'>>

// Methods of these names that are not those of a MonadError give no forms.
type ErrorForms<At> = [At] extends [never] ? never : 'recover' | 'mapLeft' | 'orElse'

/** With no MonadError `orElse` uses `alt`, which replaces no error, just as when the error is pinned. */
type ErrorAt<F extends Types, Instance> = IfHas<Instance, 'raise' | 'recover', ErrorPlaceOf<F, Instance>, [unknown]>
type LeftAt<F extends Types, Instance> = IfPinned<
  Instance,
  ErrorAt<F, Instance>,
  IfLists<Instance, 'bimap', 2, ErrorAt<F, Instance>>
>

type IfPinned<Instance, Then, Else> = IfLists<Instance, 'hkt-land/pinned', Then, Else>

// `Undeferred` gets these their answers for a transformer over an open monad too, part of whose type is still unknown.
// There `IfHas` can only say yes. `IfLists` can also say no, since it asks what is inferred and not what fits.
type IfLists<Instance, Key extends string, Then, Else> =
  Undeferred<Instance> extends Undeferred<{ readonly URI?: unknown } & { readonly [_ in Key]?: infer Member }>
    ? unknown extends Member
      ? Else
      : Then
    : Else
type IfHas<Instance, Methods extends string, Then, Else = never> =
  Undeferred<Instance> extends Undeferred<Readonly<Record<Methods, unknown>>> ? Then : Else

/**
 * The data-last curried forms of an instance's methods, for `pipe`: `pipe(fa, map(f), chain(g))`. Where the instance
 * allows, it also has `flatMap`, `tap`, `flatten`, `filterMap`, `mapLeft`, `orElse` and `recover`. `ap`, `alt` and
 * `compose` take the piped value as their first operand, and `traverse` takes its applicative in a call of its own.
 */
export const pipeable = <F extends Types, Instance>(instance: TypeClass<F> & Instance): Pipeable<F, Instance> => {
  const has = (methods: string[]): boolean => methods.every((name) => typeof Object(instance)[name] === 'function')
  const offered = Object.entries(forms).filter(([, [needs]]) => needs.some(has))
  if (offered.length === 0) throw new TypeError('pipeable: expected an instance with a method such as "map"')
  // The filter keeps exactly the offered names.
  return Object.fromEntries(offered.map(([name, [, make]]) => [name, make(instance)])) as Pipeable<F, Instance>
}

/** A form: the lists of methods, of which the instance must have one, and how to make it. */
type Form = readonly [needs: readonly string[][], make: Untyped]

const valueLast =
  (use: Untyped): Untyped =>
  (argument) =>
  (fa: unknown) =>
    use(argument, fa)

const monadError = ['raise', 'recover']

const forms: Record<FormName, Form> = {
  map: [[['map']], (X) => valueLast((f, fa) => X.map(f, fa))],
  contramap: [[['contramap']], (X) => valueLast((f, fb) => X.contramap(f, fb))],
  filter: [[['filter']], (X) => valueLast((predicate, fa) => X.filter(predicate, fa))],
  extend: [[['extend']], (X) => valueLast((f, fa) => X.extend(f, fa))],
  chain: [[['chain']], (X) => valueLast((f, fa) => X.chain(f, fa))],
  flatMap: [[['chain']], (X) => valueLast((f, fa) => X.chain(f, fa))],
  recover: [[monadError], (X) => valueLast((f, fa) => X.recover(f, fa))],
  compose: [[['compose']], (X) => valueLast((bc, ab) => X.compose(ab, bc))],
  ap: [[['ap']], (X) => valueLast((fa, ff) => X.ap(ff, fa))],
  alt: [[['alt']], (X) => valueLast((second, first) => X.alt(first, second))],
  reduce: [[['reduce']], (X) => (f: unknown, seed: unknown) => (fa: unknown) => X.reduce(f, seed, fa)],
  bimap: [[['bimap']], (X) => (f: unknown, g: unknown) => (fac: unknown) => X.bimap(f, g, fac)],
  promap: [[['promap']], (X) => (f: unknown, g: unknown) => (fbc: unknown) => X.promap(f, g, fbc)],
  traverse: [[['traverse']], (X) => (applicative: unknown) => valueLast((f, fa) => X.traverse(applicative, f, fa))],
  flatten: [[['chain']], flatten],
  tap: [[['chain', 'map']], (X) => valueLast(tap(X))],
  filterMap: [[['filter', 'map']], (X) => valueLast(filterMap(X))],
  mapLeft: [[['bimap'], monadError], (X) => valueLast(mapLeft(X))],
  orElse: [[['alt'], monadError], (X) => valueLast(orElse(X))],
}
