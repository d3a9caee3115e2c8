// One record type serves as a form's values, its errors and its pending promises.
import assert from 'node:assert/strict'
import { all, type Applicative, type Type, type Types } from 'hkt-land'
import type { Call, Constant, Fn, Identity, Kinds } from 'hkt-land/fn'
import { nullable, promise } from 'hkt-land/instances'
import { exact, typeOf } from './support/exact'

type Signup<Field extends Fn> = {
  name: Call<Field, string>
  age: Call<Field, number>
}

type Values = Signup<Identity>
type Errors = Signup<Constant<string[]>>
type Pending = Signup<Kinds.Construct<'js/Promise'>>
type Draft = Signup<Kinds.Construct<'js/Nullable'>>

exact<Values, { name: string; age: number }>()
exact<Errors, { name: string[]; age: string[] }>()
exact<Pending, { name: Promise<string>; age: Promise<number> }>()

/** A form of effects as one effect that gives the form, for any Applicative. */
const sequence =
  <F extends Types>(applicative: Applicative<F>) =>
  (form: Signup<Kinds.Construct<F>>): Type<F, [Values]> =>
    all(applicative)(form)

const validate = ({ name, age }: Values): Errors => ({
  name: name === '' ? ['Give a name'] : [],
  age: age < 18 ? ['Must be 18 or over'] : [],
})

const pending: Pending = { name: Promise.resolve('Ada'), age: Promise.resolve(17) }
const submitted = sequence(promise)(pending)
typeOf(submitted).is<Promise<Values>>()

const values = await submitted
assert.deepEqual(values, { name: 'Ada', age: 17 })
assert.deepEqual(validate(values), { name: [], age: ['Must be 18 or over'] })

// The same function tells whether a draft is complete.
const draft: Draft = { name: 'Ada', age: null }
assert.equal(sequence(nullable)(draft), null)
assert.deepEqual(sequence(nullable)({ ...draft, age: 36 }), { name: 'Ada', age: 36 })

// @ts-expect-error a draft holds no promises
export const confused = () => sequence(promise)(draft)

console.log('values:', values)
console.log('errors:', validate(values))
