import type { Monad, Type, TypeLambda, TypeParams, Types } from 'hkt-land'
import { converterIn, type Conversion, type ConversionIn } from 'hkt-land/convert'
import { array, func, map, promise } from 'hkt-land/instances'
import { either, left, right, type Either } from '../../../examples/support/either'
import { exact, typeOf } from '../exact'
import type { Ft, In, Km, M } from './units'

declare const inches: In, ft: Ft, m: M, km: Km

interface Far extends ConversionIn<'Either', M, Km, ['far']> {}
interface Checked {
  feet: Conversion<In, Ft>
  metres: ConversionIn<'Either', Ft, M, ['negative']>
  far: Far
}
const inEither = converterIn(either)
const checked = inEither<Checked>({
  feet: { from: 'in', to: 'ft', convert: () => ft },
  metres: { from: 'ft', to: 'm', effect: ({ value }) => (value < 0 ? left('negative') : right({ type: 'm', value })) },
  far: { from: 'm', to: 'km', effect: () => left('far') },
})
typeOf(checked.to('km')(inches)).is<Either<'negative' | 'far', Km>>()
typeOf(checked.lift(array, 'm')([inches, ft])).is<Either<'negative' | 'far', M[]>>()
typeOf(checked.lift(map, 'm')(new Map<1, Ft>())).is<Either<'negative' | 'far', Map<1, M>>>()
// @ts-expect-error no route
checked.to('m')(km)
// @ts-expect-error a Promise cannot be traversed
checked.lift(promise, 'm')
// @ts-expect-error the error is not the declared one
inEither<{ far: Far }>({ far: { from: 'm', to: 'km', effect: () => left('near') } })

const later = converterIn(promise)<{ a: ConversionIn<'js/Promise', Ft, M> }>({
  a: { from: 'ft', to: 'm', effect: async ({ value }) => ({ type: 'm', value }) },
})
typeOf(later.to('m')(ft)).is<Promise<M>>()
exact<
  Parameters<typeof inEither<{ a: { b: ConversionIn<'js/Promise', Ft, M> } }>>[0],
  'Error: a.b needs another monad'
>()

// Environments cannot be joined as a union.
type Reading<F extends Types, A, B> = { a: ConversionIn<F, Ft, M, [A]>; b: ConversionIn<F, M, Km, [B]> }
const inReader = converterIn(func)
const reader = inReader<Reading<'js/Function', Date, Date>>({
  a: { from: 'ft', to: 'm', effect: () => () => m },
  b: { from: 'm', to: 'km', effect: () => () => km },
})
typeOf(reader.to('km')(ft)).is<(input: Date) => Km>()
type NoCommonType = 'Error: the effects have no common type'
exact<Parameters<typeof inReader<Reading<'js/Function', Date, string>>>[0], NoCommonType>()

// Nor where only a method takes them, which the compiler would let pass.
interface Runnable<R, A> {
  run(environment: R): A
}
interface MethodReader extends TypeLambda {
  readonly arity: 2
  readonly type: Runnable<TypeParams.Second<this['params']>, TypeParams.First<this['params']>>
}
declare const methodReader: Monad<MethodReader>
export const inMethodReader = converterIn(methodReader)
exact<Parameters<typeof inMethodReader<Reading<MethodReader, Date, string>>>[0], NoCommonType>()

// Any monad.
export const inAny = <F extends Types, E>(monad: Monad<F>, check: (feet: Ft) => Type<F, [E, M]>): Type<F, [E, M]> =>
  converterIn(monad)<{ feet: Conversion<In, Ft>; metres: ConversionIn<F, Ft, M, [E]> }>({
    feet: { from: 'in', to: 'ft', convert: () => ft },
    metres: { from: 'ft', to: 'm', effect: check },
  }).to('m')(inches)
