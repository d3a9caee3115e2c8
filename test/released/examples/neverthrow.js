// neverthrow's Result as a Monad, with no change to neverthrow.
import assert from 'node:assert/strict';
import { deriveMonad, gen, traverse } from 'hkt-land';
import { array } from 'hkt-land/instances';
import { err, ok } from 'neverthrow';
import { typeOf } from './support/exact';
const result = deriveMonad({ of: ok, chain: (f, fa) => fa.andThen(f) });
const parse = (text) => /^\d+$/.test(text) ? ok(Number(text)) : err({ notANumber: text });
const parseAll = (line) => traverse(array, result)(parse, line.split(' ').filter(Boolean));
const mean = (line) => gen(result)(function* ($) {
    const numbers = yield* $(parseAll(line));
    if (numbers.length === 0)
        yield* $(err('no numbers'));
    return numbers.reduce((sum, n) => sum + n, 0) / numbers.length;
});
typeOf(parseAll('')).is();
typeOf(mean('')).is();
for (const [line, expected] of Object.entries({
    '1 2 6': ok(3),
    '1 two 3': err({ notANumber: 'two' }),
    '': err('no numbers'),
})) {
    console.log(`mean('${line}') →`, mean(line));
    assert.deepEqual(mean(line), expected);
}
