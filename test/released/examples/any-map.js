// One `map` for every registered class that has a `.map` method. `Reapply` works out its result.
import assert from 'node:assert/strict';
import { typeOf } from './support/exact';
const map = (f, container) => container.map((a) => f(a));
class Labelled {
    label;
    value;
    constructor(label, value) {
        this.label = label;
        this.value = value;
    }
    map(f) {
        return new Labelled(this.label, f(this.value));
    }
}
const texts = map((n) => n.toFixed(1), [1, 2]);
const labelled = map((text) => text.length, new Labelled(true, 'four'));
typeOf(texts).is();
typeOf(labelled).is();
// @ts-expect-error a promise is registered, but has no `.map`
export const refused = () => map(String, Promise.resolve(1));
assert.deepEqual([texts, labelled], [['1.0', '2.0'], new Labelled(true, 4)]);
console.log(texts, labelled);
