// An environment, a state and a log over Either. Nothing is registered, and every type is inferred.
import assert from 'node:assert/strict';
import { gen, readerT, stateT, writerT } from 'hkt-land';
import { arrayMonoid } from 'hkt-land/instances';
import { either, left, right } from './support/either';
import { typeOf } from './support/exact';
const Logged = writerT(arrayMonoid(), either);
const Counted = stateT(Logged);
const App = readerT(Counted);
const log = (line) => App.lift(Counted.lift(Logged.tell([line])));
const fail = (error) => App.lift(Counted.lift(Logged.lift(left(error))));
const issueTicket = gen(App)(function* ($) {
    const { seats } = yield* $(App.ask());
    const sold = yield* $(App.lift(Counted.get()));
    if (sold >= seats)
        yield* $(fail(new RangeError('sold out')));
    yield* $(App.lift(Counted.put(sold + 1)));
    yield* $(log(`sold seat ${sold + 1}`));
    return `ticket ${sold + 1}`;
});
typeOf(issueTicket).is();
assert.deepEqual(issueTicket({ seats: 2 })(1), right([['ticket 2', 2], ['sold seat 2']]));
assert.deepEqual(issueTicket({ seats: 2 })(2), left(new RangeError('sold out')));
console.log(JSON.stringify(issueTicket({ seats: 2 })(1)));
