// Form validation that gathers every error. To join two errors the instance must know their type, so `Fixed` pins it.
import assert from 'node:assert/strict';
import { all, deriveApplicative, traverse } from 'hkt-land';
import { array, arrayMonoid } from 'hkt-land/instances';
import { either, left, right } from './support/either';
import { typeOf } from './support/exact';
/** Either's `ap` stops at the first error. This one goes on, and so it is an Applicative and not a Monad. */
const gathering = (errors) => deriveApplicative({
    of: right,
    ap: (ff, fa) => (ff.left && fa.left ? left(errors.concat(ff.value, fa.value)) : either.ap(ff, fa)),
});
const validation = gathering(arrayMonoid());
const matching = (pattern, problem, text) => pattern.test(text) ? right(text) : left([problem]);
const validate = (form) => all(validation)({
    name: matching(/\S/, 'the name is missing', form.name),
    age: validation.map(Number, matching(/^\d+$/, 'the age is not a whole number', form.age)),
    tags: traverse(array, validation)((tag) => matching(/^\w+$/, `the tag '${tag}' is not one word`, tag), form.tags),
});
const accepted = validate({ name: 'Ada', age: '36', tags: ['maths'] });
const refused = validate({ name: ' ', age: 'old', tags: ['a b', 'fine', ''] });
typeOf(accepted).is();
console.log('Accepted:', accepted.value);
console.log('Refused:', refused.value);
assert.deepEqual(accepted, right({ name: 'Ada', age: 36, tags: ['maths'] }));
assert.deepEqual(refused, left([
    'the name is missing',
    'the age is not a whole number',
    "the tag 'a b' is not one word",
    "the tag '' is not one word",
]));
