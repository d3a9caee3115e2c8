// A service written once, against any monad. It runs on promises and real files, and is tested on a pure state.
import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gen, stateT } from 'hkt-land';
import { identity, promise } from 'hkt-land/instances';
import { typeOf } from './support/exact';
const bank = (M) => (accounts) => ({
    transfer: (from, to, amount) => gen(M)(function* ($) {
        const funds = yield* $(accounts.balanceOf(from));
        if (funds < amount)
            return 'refused';
        yield* $(accounts.setBalance(from, funds - amount));
        yield* $(accounts.setBalance(to, (yield* $(accounts.balanceOf(to))) + amount));
        return 'paid';
    }),
});
// In production, an account is a file.
const folder = await mkdtemp(join(tmpdir(), 'accounts-'));
try {
    const files = {
        balanceOf: async (name) => Number(await readFile(join(folder, name), 'utf8')),
        setBalance: (name, balance) => writeFile(join(folder, name), String(balance)),
    };
    await Promise.all([files.setBalance('rent', 0), files.setBalance('wages', 100)]);
    const payment = bank(promise)(files).transfer('wages', 'rent', 30);
    typeOf(payment).is();
    const outcome = [await payment, await files.balanceOf('wages'), await files.balanceOf('rent')];
    console.log('On files:', outcome);
    assert.deepEqual(outcome, ['paid', 70, 30]);
}
finally {
    await rm(folder, { recursive: true });
}
const state = stateT(identity);
const inMemory = {
    balanceOf: (name) => state.map((balances) => balances[name] ?? 0, state.get()),
    setBalance: (name, balance) => state.modify((balances) => ({ ...balances, [name]: balance })),
};
const { transfer } = bank(state)(inMemory);
typeOf(transfer('wages', 'rent', 30)).is();
console.log('On a state:', transfer('wages', 'rent', 30)({ wages: 100 }));
assert.deepEqual(transfer('wages', 'rent', 30)({ wages: 100 }), ['paid', { wages: 70, rent: 30 }]);
assert.deepEqual(transfer('wages', 'rent', 130)({ wages: 100 }), ['refused', { wages: 100 }]);
assert.deepEqual(transfer('wages', 'wages', 30)({ wages: 100 }), ['paid', { wages: 100 }]);
