import { compile, versions } from '../support/compile'

// `F<…>` lists a method's own slots; the leading ones are added for each arity, as are their parameters at `…`.
const classes = {
  Semigroupoid: ['compose', 2, '<A, B, C…>(ab: F<A, B>, bc: F<B, C>) => F<A, C>'],
  Category: ['id', 2, '<A…=>() => F<A, A>'],
  Filterable: ['filter', 1, '<A…>(predicate: (a: A) => boolean, fa: F<A>) => F<A>'],
  Functor: ['map', 1, '<A, B…>(f: (a: A) => B, fa: F<A>) => F<B>'],
  Bifunctor: ['bimap', 2, '<A, B, C, D…>(f: (a: A) => B, g: (c: C) => D, fac: F<A, C>) => F<B, D>'],
  Contravariant: ['contramap', 1, '<A, B…>(f: (a: A) => B, fb: F<B>) => F<A>'],
  Profunctor: ['promap', 2, '<A, B, C, D…>(f: (a: A) => B, g: (c: C) => D, fbc: F<B, C>) => F<A, D>'],
  Apply: ['ap', 1, '<A, B…>(ff: F<(a: A) => B>, fa: F<A>) => F<B>'],
  Applicative: ['of', 1, '<A…=>(a: A) => F<A>'],
  Alt: ['alt', 1, '<A…>(first: F<A>, second: F<A>) => F<A>'],
  Plus: ['zero', 1, '<A = never…=>() => F<A>'],
  Alternative: ['alt', 1, '<A…>(first: F<A>, second: F<A>) => F<A>'],
  Chain: ['chain', 1, '<A, B…>(f: (a: A) => F<B>, fa: F<A>) => F<B>'],
  ChainRec: [
    'chainRec',
    1,
    '<A, B…>(step: (next: (a: A) => Next<A>, done: <X>(x: X) => Done<X>, a: A) => F<Next<A> | Done<B>>, seed: A) => F<B>',
  ],
  Monad: ['chain', 1, '<A, B…>(f: (a: A) => F<B>, fa: F<A>) => F<B>'],
  Foldable: ['reduce', 1, '<A, B…>(f: (acc: B, a: A) => B, seed: B, fa: F<A>) => B'],
  Extend: ['extend', 1, '<A, B…>(f: (fa: F<A>) => B, fa: F<A>) => F<B>'],
  Comonad: ['extract', 1, '<A…>(fa: F<A>) => A'],
}

const ownMethods = {
  Setoid: 'equals',
  Ord: 'equals lte',
  Semigroup: 'concat',
  Monoid: 'concat empty',
  Group: 'concat empty invert',
  Semigroupoid: 'compose',
  Category: 'compose id',
  Filterable: 'filter',
  Functor: 'map',
  Bifunctor: 'map bimap',
  Contravariant: 'contramap',
  Profunctor: 'map promap',
  Apply: 'map ap',
  Applicative: 'map ap of',
  Alt: 'map alt',
  Plus: 'map alt zero',
  Alternative: 'map ap of alt zero',
  Chain: 'map ap chain',
  ChainRec: 'map ap chain chainRec',
  Monad: 'map ap of chain',
  Foldable: 'reduce',
  Extend: 'map extend',
  Comonad: 'map extend extract',
  Traversable: 'map reduce traverse',
}

const arities = [1, 2, 3, 4, 5]
const positions = ['First', 'Second', 'Third', 'Fourth', 'Fifth']
const slots = (arity, name) => positions.slice(0, arity).map(name).reverse().join(', ')

const signature = (template, own, arity, constructor = `T${arity}`) => {
  const leading = ['E', 'R', 'S', 'T'].slice(own - 1, arity - 1)
  return template
    .replace('…=', leading.map((name) => `, ${name} = never`).join(''))
    .replace('…', leading.map((name) => `, ${name}`).join(''))
    .replaceAll(
      'F<',
      `${constructor}<${leading
        .toReversed()
        .map((name) => `${name}, `)
        .join('')}`,
    )
}

const checksAt = (arity) => [
  ...Object.entries(classes).flatMap(([name, [method, own, template]]) => {
    const actual = `H.${name}<'T${arity}'>['${method}']`
    return arity < own
      ? ['// @ts-expect-error', `accept<${actual}>(() => { throw 0 })`]
      : [
          `exact<${actual}, ${signature(template, own, arity)}>()`,
          '// @ts-expect-error',
          `exact<${actual}, ${signature(template, own, arity, `Other${arity}`)}>()`,
        ]
  }),
  `typeOf(value<H.Traversable<'T${arity}'>>().traverse(value<H.Applicative<'T${arity}'>>(), () => value<T${arity}<${slots(arity, (p) => `'g${p}'`)}>>(), value<T${arity}<${slots(arity, (p) => `'${p}'`)}>>()))
     .is<T${arity}<${slots(arity, (p, i) => (i ? `'g${p}'` : `T${arity}<${slots(arity, (q, j) => (j ? `'${q}'` : `'gFirst'`))}>`))}>>()`,
]

const program = [
  `import type * as H from 'hkt-land'`,
  `import type { Done, Next, TypeParams } from 'hkt-land'`,
  `import { exact, typeOf } from '../../test/types/exact'`,
  `declare const accept: <T>(value: T) => void, value: <T>() => T`,
  `type Needed<T> = { [K in keyof T]-?: {} extends Pick<T, K> ? never : K }[keyof T]`,
  ...arities.flatMap((n) =>
    ['T', 'Other'].map((name) => `interface ${name}${n}<${slots(n, String)}> { ${name}${n}: [${slots(n, String)}] }`),
  ),
  `declare module 'hkt-land' { interface Hkts<Params> {`,
  ...arities.map((n) => `T${n}: T${n}<${slots(n, (p) => `TypeParams.${p}<Params>`)}>`),
  `} }`,
  ...arities.flatMap(checksAt),
  ...Object.entries(ownMethods).map(
    ([name, methods]) => `exact<Needed<H.${name}<'T2'>>, '${methods.replaceAll(' ', "' | '")}'>()`,
  ),
].join('\n')

test.each(versions)(
  'every class has its methods, and their exact signatures at every arity, on TypeScript %s',
  (version) => {
    expect(Object.keys(ownMethods)).toHaveLength(24)
    expect(compile({ 'signatures.ts': program }, { version })).toEqual({ status: 0, output: '' })
  },
)
