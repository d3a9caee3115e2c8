import { deriveMonad, deriveTraversable, Done, Next } from 'hkt-land';
export const left = (value) => ({ left: true, value });
export const right = (value) => ({ left: false, value });
const monad = deriveMonad({
    of: right,
    map: (f, e) => (e.left ? e : right(f(e.value))),
    chain: (f, e) => (e.left ? e : f(e.value)),
});
const traversable = deriveTraversable({
    traverse: (A, f, e) => (e.left ? A.of(left(e.value)) : A.map((b) => right(b), f(e.value))),
});
export const either = {
    ...traversable,
    ...monad,
    chainRec: (step, seed) => {
        let e = step(Next, Done, seed);
        while (!e.left) {
            if (e.value.done)
                return right(e.value.value);
            e = step(Next, Done, e.value.value);
        }
        return e;
    },
};
