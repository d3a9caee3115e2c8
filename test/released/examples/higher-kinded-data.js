// One record type serves as a form's values, its errors and its pending promises.
import assert from 'node:assert/strict';
import { all } from 'hkt-land';
import { nullable, promise } from 'hkt-land/instances';
import { exact, typeOf } from './support/exact';
exact();
exact();
exact();
/** A form of effects as one effect that gives the form, for any Applicative. */
const sequence = (applicative) => (form) => all(applicative)(form);
const validate = ({ name, age }) => ({
    name: name === '' ? ['Give a name'] : [],
    age: age < 18 ? ['Must be 18 or over'] : [],
});
const pending = { name: Promise.resolve('Ada'), age: Promise.resolve(17) };
const submitted = sequence(promise)(pending);
typeOf(submitted).is();
const values = await submitted;
assert.deepEqual(values, { name: 'Ada', age: 17 });
assert.deepEqual(validate(values), { name: [], age: ['Must be 18 or over'] });
// The same function tells whether a draft is complete.
const draft = { name: 'Ada', age: null };
assert.equal(sequence(nullable)(draft), null);
assert.deepEqual(sequence(nullable)({ ...draft, age: 36 }), { name: 'Ada', age: 36 });
// @ts-expect-error a draft holds no promises
export const confused = () => sequence(promise)(draft);
console.log('values:', values);
console.log('errors:', validate(values));
