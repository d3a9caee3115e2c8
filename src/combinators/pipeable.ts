import type { Applicative } from '../classes/applicative'
import type { Methods } from '../classes/methods'
import type { TypeClass } from '../classes/type-class'
import type { WhenOpen } from '../kinds/arity'
import type { Types } from '../kinds/registry'
import type { Slots } from '../kinds/slots'
import type { Type } from '../kinds/type'
import type { Neutral } from '../kinds/variance'
import type { Compatible, ValueOf, Widened } from '../kinds/widen'
import type { Effectful } from './continuation'

type Curried<F extends Types> = {
  readonly map: <A, B>(f: (a: A) => B) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>
  readonly contramap: <A, B>(f: (a: A) => B) => <E, R, S, T>(fb: Type<F, [T, S, R, E, B]>) => Type<F, [T, S, R, E, A]>
  readonly filter: <A>(
    predicate: (a: A) => boolean,
  ) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
  readonly reduce: <A, B>(f: (acc: B, a: A) => B, seed: B) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => B
  readonly bimap: <A, B, C, D>(
    f: (a: A) => B,
    g: (c: C) => D,
  ) => <R, S, T>(fac: Type<F, [T, S, R, A, C]>) => Type<F, [T, S, R, B, D]>
  readonly promap: <A, B, C, D>(
    f: (a: A) => B,
    g: (c: C) => D,
  ) => <R, S, T>(fbc: Type<F, [T, S, R, B, C]>) => Type<F, [T, S, R, A, D]>
  readonly compose: <B, C, R, S, T>(
    bc: Type<F, [T, S, R, B, C]>,
  ) => <A>(ab: Type<F, [T, S, R, A, B]>) => Type<F, [T, S, R, A, C]>
  readonly ap: <A, E, R, S, T>(
    fa: Type<F, [T, S, R, E, A]>,
  ) => <B>(ff: Type<F, [T, S, R, E, (a: A) => B]>) => Type<F, [T, S, R, E, B]>
  readonly alt: <A, E, R, S, T>(
    second: Type<F, [T, S, R, E, A]>,
  ) => (first: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, A]>
  readonly extend: <A, B, E, R, S, T>(
    f: (fa: Type<F, [T, S, R, E, A]>) => B,
  ) => (fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>
  readonly chain: <A, B, E, R, S, T>(
    f: (a: A) => Type<F, [T, S, R, E, B]>,
  ) => (fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>
  readonly flatMap: WhenOpen<
    F,
    <A, B, E, R, S, T>(
      f: (a: A) => Type<F, [T, S, R, E, B]>,
    ) => (fa: Type<F, [T, S, R, E, A]>) => Type<F, [T, S, R, E, B]>,
    <A, FB = never>(
      f: Effectful<F, A, FB>,
    ) => <E = Neutral<F, 2>, R = Neutral<F, 3>, S = Neutral<F, 4>, T = Neutral<F, 5>>(
      fa: Type<F, [T, S, R, E, A & (Compatible<F, [T, S, R, E, A] | Slots<F, FB>> extends true ? unknown : never)]>,
    ) => Widened<F, [T, S, R, E, A] | Slots<F, FB>, ValueOf<F, FB>>
  >
  readonly traverse: <G extends Types>(
    applicative: Applicative<G>,
  ) => WhenOpen<
    G,
    <A, B, GE, GR, GS, GT>(
      f: (a: A) => Type<G, [GT, GS, GR, GE, B]>,
    ) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Type<G, [GT, GS, GR, GE, Type<F, [T, S, R, E, B]>]>,
    <A, GB = never>(
      f: Effectful<G, A, GB>,
    ) => <E, R, S, T>(fa: Type<F, [T, S, R, E, A]>) => Widened<G, Slots<G, GB>, Type<F, [T, S, R, E, ValueOf<G, GB>]>>
  >
}

type Offered<Instance> = keyof Instance | (Instance extends { readonly chain: unknown } ? 'flatMap' : never)

/**
 * The data-last curried forms of an instance's methods, for `pipe`: `pipe(fa, map(f), chain(g))`. A Chain also gets
 * the widening `flatMap`. `ap`, `alt` and `compose` take the piped value as their first operand, and `traverse` takes
 * its applicative in a call of its own: `traverse(A)(f)`.
 */
export const pipeable = <F extends Types, Instance>(
  instance: TypeClass<F> & Instance,
): { readonly [Name in keyof Curried<F> & Offered<Instance>]: Curried<F>[Name] } => {
  const forms = Object.entries(curry(assumeEverything<F>(instance))).filter(
    ([name]) => typeof Object(instance)[name === 'flatMap' ? 'chain' : name] === 'function',
  )
  if (forms.length === 0) throw new TypeError('pipeable: expected an instance with a method such as "map"')
  // The filter keeps exactly the offered names.
  return Object.fromEntries(forms) as Curried<F>
}

// Nothing is called until a form is used, and only the forms whose method exists are handed out.
const assumeEverything = <F extends Types>(instance: TypeClass<F>): Methods<F> => instance as Methods<F>

const curry = <F extends Types>(instance: Methods<F>): Curried<F> => ({
  map: (f) => (fa) => instance.map(f, fa),
  contramap: (f) => (fb) => instance.contramap(f, fb),
  filter: (predicate) => (fa) => instance.filter(predicate, fa),
  reduce: (f, seed) => (fa) => instance.reduce(f, seed, fa),
  bimap: (f, g) => (fac) => instance.bimap(f, g, fac),
  promap: (f, g) => (fbc) => instance.promap(f, g, fbc),
  compose: (bc) => (ab) => instance.compose(ab, bc),
  ap: (fa) => (ff) => instance.ap(ff, fa),
  alt: (second) => (first) => instance.alt(first, second),
  extend: (f) => (fa) => instance.extend(f, fa),
  chain: (f) => (fa) => instance.chain(f, fa),
  flatMap: (f) => (fa) => instance.chain(f, fa),
  traverse: (applicative) => (f) => (fa) => instance.traverse(applicative, f, fa),
})
