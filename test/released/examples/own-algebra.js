// A class of your own, MonadError, with its laws: checked on a lawful instance, and on one with a common slip.
import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { checkLaws, defineAlgebra, formatReport, given, law } from 'hkt-land/laws';
const { value, element, fnTo } = given;
const message = fc.string();
const monadError = defineAlgebra({
    name: 'MonadError',
    parents: ['Monad'],
    methods: ['raise', 'recover'],
    laws: [
        law('raiseStops', 'chain(f, raise(e)) ≡ raise(e)', { f: fnTo(value), e: message }, ({ chain, raise }, { f, e }) => [
            () => chain(f, raise(e)),
            () => raise(e),
        ]),
        law('recoverHandles', 'recover(h, raise(e)) ≡ h(e)', { h: fnTo(value), e: message }, ({ raise, recover }, { h, e }) => [() => recover(h, raise(e)), () => h(e)]),
        law('recoverKeeps', 'recover(h, of(x)) ≡ of(x)', { h: fnTo(value), x: element }, ({ of, recover }, { h, x }) => [
            () => recover(h, of(x)),
            () => of(x),
        ]),
    ],
});
const result = {
    of: (value) => ({ value }),
    map: (f, fa) => ('error' in fa ? fa : { value: f(fa.value) }),
    ap: (ff, fa) => result.chain((f) => result.map(f, fa), ff),
    chain: (f, fa) => ('error' in fa ? fa : f(fa.value)),
    raise: (error) => ({ error }),
    recover: (handler, fa) => ('error' in fa ? handler(fa.error) : fa),
};
// An empty message is falsy, so this one does not recover from it.
const careless = {
    ...result,
    recover: (handler, fa) => ('error' in fa && fa.error ? handler(fa.error) : fa),
};
const arbitrary = (value) => fc.oneof(message.map(result.raise), value.map(result.of));
const options = { algebras: [monadError], arbitrary, seed: 1 };
const lawful = await checkLaws(result, options);
console.log(formatReport(lawful), '\n');
assert.equal(lawful.ok, true);
const broken = await checkLaws(careless, options);
console.log(formatReport(broken));
assert.deepEqual(broken.results.filter(({ status }) => status === 'broken').map(({ law }) => law), ['recoverHandles']);
