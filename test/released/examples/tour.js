// What `npm start` runs.
import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import * as E from 'fp-ts/lib/Either.js';
import * as O from 'fp-ts/lib/Option.js';
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js';
import { deriveMonad, gen } from 'hkt-land';
import { fromFpTs } from 'hkt-land/fp-ts';
import { checkLaws, formatReport } from 'hkt-land/laws';
import { typeOf } from './support/exact';
const heading = (text) => console.log(`\n${text}\n${'─'.repeat(text.length)}`);
heading('1. Register a type, and derive its Monad');
const nothing = { just: false };
const just = (value) => ({ just: true, value });
const maybe = deriveMonad({ of: just, chain: (f, m) => (m.just ? f(m.value) : m) });
console.log(`Maybe has: ${Object.keys(maybe).join(', ')}`);
heading('2. Run one generic function over three types');
const total = (M) => (price, count) => gen(M)(function* ($) {
    return (yield* $(price)) * (yield* $(count));
});
const option = fromFpTs(O.Monad);
// fp-ts's own `ap` for this type runs both effects, which breaks a law. The derived one does not.
const { URI, of, chain } = fromFpTs(RTE.Monad);
const readerTaskEither = deriveMonad({ URI, of, chain });
const ours = total(maybe)(just(7), just(6));
const optional = total(option)(O.some(7), O.none);
const effect = total(readerTaskEither)(RTE.asks((shop) => shop.price), RTE.right(6));
typeOf(ours).is();
typeOf(optional).is();
typeOf(effect).is();
const outcome = await effect({ price: 7 })();
assert.deepEqual([ours, optional, outcome], [just(42), O.none, E.right(42)]);
console.log('Maybe                   ', ours);
console.log('fp-ts Option            ', optional);
console.log('fp-ts ReaderTaskEither  ', outcome);
heading('3. Check their laws');
const seed = 1;
const maybes = (value) => fc.oneof(fc.constant(nothing), value.map(just));
const reports = {
    Maybe: await checkLaws(maybe, { seed, arbitrary: maybes }),
    'fp-ts Option': await checkLaws(option, {
        seed,
        arbitrary: (value) => fc.oneof(fc.constant(O.none), value.map(O.some)),
    }),
    'fp-ts ReaderTaskEither': await checkLaws(readerTaskEither, {
        seed,
        arbitrary: (value) => fc.oneof(fc.string().map(RTE.left), value.map(RTE.right)),
        observe: (run, env) => run(env)(),
    }),
};
for (const [name, report] of Object.entries(reports)) {
    assert.ok(report.ok);
    console.log(`${name}\n${formatReport(report)}\n`);
}
heading('4. Catch a broken instance: this map takes null for nothing');
const careless = {
    map: (f, m) => {
        if (!m.just)
            return m;
        const result = f(m.value);
        return result === null ? nothing : just(result);
    },
};
const caught = await checkLaws(careless, { seed, arbitrary: maybes });
assert.ok(!caught.ok);
console.log(formatReport(caught));
