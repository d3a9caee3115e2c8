// Form validation that gathers every error, where `either` would stop at the first.
import assert from 'node:assert/strict'
import { all, traverse } from 'hkt-land'
import { type Either, left, right, validation } from 'hkt-land/data'
import { array, arrayMonoid } from 'hkt-land/instances'
import { typeOf } from './support/exact'

const gathering = validation(arrayMonoid<string>())

const matching = (pattern: RegExp, problem: string, text: string): Either<string[], string> =>
  pattern.test(text) ? right(text) : left([problem])

const validate = (form: { name: string; age: string; tags: string[] }) =>
  all(gathering)({
    name: matching(/\S/, 'the name is missing', form.name),
    age: gathering.map(Number, matching(/^\d+$/, 'the age is not a whole number', form.age)),
    tags: traverse(array, gathering)((tag) => matching(/^\w+$/, `the tag '${tag}' is not one word`, tag), form.tags),
  })

const accepted = validate({ name: 'Ada', age: '36', tags: ['maths'] })
const refused = validate({ name: ' ', age: 'old', tags: ['a b', 'fine', ''] })
typeOf(accepted).is<Either<string[], { name: string; age: number; tags: string[] }>>()

console.log('Accepted:', accepted)
console.log('Refused:', refused)
assert.deepEqual(accepted, right({ name: 'Ada', age: 36, tags: ['maths'] }))
assert.deepEqual(
  refused,
  left([
    'the name is missing',
    'the age is not a whole number',
    "the tag 'a b' is not one word",
    "the tag '' is not one word",
  ]),
)
