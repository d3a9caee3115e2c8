// Effect 4 has no Monad of its own. One registry entry and three functions give it one.
import assert from 'node:assert/strict';
import { Context, Effect } from 'effect';
import { deriveMonad, gen, traverse } from 'hkt-land';
import { array } from 'hkt-land/instances';
import { typeOf } from './support/exact';
const effect = deriveMonad({
    of: Effect.succeed,
    map: (f, fa) => Effect.map(fa, f),
    chain: (f, fa) => Effect.flatMap(fa, f),
});
class Prices extends Context.Service()('Prices') {
}
class Budget extends Context.Service()('Budget') {
}
const priceOf = (item) => gen(effect)(function* ($) {
    const price = (yield* $(Effect.service(Prices))).get(item);
    return price ?? (yield* $(Effect.fail({ unknownItem: item })));
});
const pricesOf = (items) => traverse(array, effect)(priceOf, items);
const costOf = (items) => gen(effect)(function* ($) {
    const total = (yield* $(pricesOf(items))).reduce((sum, price) => sum + price, 0);
    const budget = yield* $(Effect.service(Budget));
    if (total > budget)
        yield* $(Effect.fail({ overBudgetBy: total - budget }));
    return total;
});
// Errors and requirements both gather as unions, as they do in Effect's own functions.
typeOf(pricesOf([])).is();
typeOf(costOf([])).is();
const shop = (...items) => {
    const outcome = costOf(items).pipe(Effect.provideService(Prices, new Map(Object.entries({ tea: 3, cake: 5 }))), Effect.provideService(Budget, 10), Effect.match({ onSuccess: (total) => ({ total }), onFailure: (error) => error }), Effect.runSync);
    console.log(items.join(' + '), '→', outcome);
    return outcome;
};
assert.deepEqual(shop('tea', 'cake'), { total: 8 });
assert.deepEqual(shop('tea', 'soup'), { unknownItem: 'soup' });
assert.deepEqual(shop('tea', 'cake', 'cake'), { overBudgetBy: 3 });
