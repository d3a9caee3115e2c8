import { all, deriveApplicative, lift2, traverse } from 'hkt-land'
import type { Applicative, Fixed, Semigroup } from 'hkt-land'
import { array, arrayMonoid, record } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { left, right, same, type Either } from './support'

const validation = <E>(S: Semigroup<E>): Applicative<Fixed<'Either', [E]>> =>
  deriveApplicative({
    of: right,
    ap: (ff, fa) =>
      ff.tag === 'left'
        ? fa.tag === 'left'
          ? left(S.concat(ff.error, fa.error))
          : ff
        : fa.tag === 'left'
          ? fa
          : right(ff.value(fa.value)),
  })
const V = validation(arrayMonoid<string>())
const name = (text: string) => (text ? right(text) : left(['no name']))
const age = (n: number) => (n >= 0 ? right(n) : left(['bad age']))

const person = all(V)({ name: name(''), age: age(-1), tags: traverse(array, V)(name, ['a', '']) })
typeOf(person).is<Either<string[], { name: string; age: number; tags: string[] }>>()
same(person, left(['no name', 'bad age', 'no name']))
const label = lift2(V)((n, a) => `${n} ${a.toFixed()}`, name('a'), age(1))
typeOf(label).is<Either<string[], string>>()
const ages = traverse(record, V)(age, { a: 1, b: 2 })
typeOf(ages).is<Either<string[], Record<string, number>>>()
same(ages, right({ a: 1, b: 2 }))
