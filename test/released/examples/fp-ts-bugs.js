// Two laws that fp-ts 2.16 breaks. In a Monad, `ap` must do what `chain` and `map` would do together.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as E from 'fp-ts/lib/Either.js';
import * as S from 'fp-ts/lib/string.js';
import * as TE from 'fp-ts/lib/TaskEither.js';
import * as These from 'fp-ts/lib/These.js';
import { fromFpTs } from 'hkt-land/fp-ts';
import { checkLaws, formatReport } from 'hkt-land/laws';
const error = fc.constantFrom('a', 'b');
const brokenIn = ({ results }) => results.filter(({ status }) => status === 'broken').map(({ algebra, law }) => `${algebra}.${law}`);
// 1. Given two Lefts, These's `ap` joins the errors, while its `chain` stops at the first.
const these = await checkLaws(fromFpTs(These.getMonad(S.Semigroup)), {
    arbitrary: (value) => fc.oneof(error.map(These.left), value.map(These.right)),
    seed: 1,
});
console.log(`These.getMonad\n\n${formatReport(these)}\n`);
assert.deepEqual(brokenIn(these), ['Chain.derivedAp']);
// 2. TaskEither's `ap` runs the second task even when the first has failed. The results agree, so count the runs.
let tasksRun = 0;
const counted = (result) => async () => {
    tasksRun += 1;
    return result;
};
const checkTaskEither = (instance) => checkLaws(fromFpTs(instance), {
    arbitrary: (value) => fc.oneof(error.map(E.left), value.map(E.right)).map(counted),
    observe: async (task) => {
        tasksRun = 0;
        return { result: await task(), tasksRun };
    },
    seed: 1,
});
const taskEither = await checkTaskEither(TE.Monad);
console.log(`TaskEither.Monad\n\n${formatReport(taskEither)}\n`);
assert.deepEqual(brokenIn(taskEither), ['Chain.derivedAp']);
// fp-ts has the lawful `ap` too, under another name.
const sequential = await checkTaskEither({ ...TE.Monad, ap: TE.ApplicativeSeq.ap });
console.log(`With the ap of TaskEither.ApplicativeSeq, every law holds: ${sequential.ok}`);
assert.ok(sequential.ok);
