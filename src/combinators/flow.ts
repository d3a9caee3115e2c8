import { requireFunction } from '../classes/require-function'
import type { Untyped } from './untyped'

// One signature serves every length, as that of `pipe` does.
// prettier-ignore
type Flow = <
  Args extends unknown[], B, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J,
  L = K, M = L, N = M, O = N, P = O, Q = P, R = Q, S = R, T = S, U = T,
  Last extends 0 = 0,
>(
  ab: (...args: Args) => B, bc?: (b: B) => C, cd?: (c: C) => D, de?: (d: D) => E,
  ef?: (e: E) => F, fg?: (f: F) => G, gh?: (g: G) => H, hi?: (h: H) => I, ij?: (i: I) => J,
  jk?: (j: J) => K, kl?: (k: K) => L, lm?: (l: L) => M, mn?: (m: M) => N, no?: (n: N) => O,
  op?: (o: O) => P, pq?: (p: P) => Q, qr?: (q: Q) => R, rs?: (r: R) => S, st?: (s: S) => T,
  tu?: (t: T) => U,
) => (...args: Args) => [U][Last]

const joinSteps: Untyped = (first: Untyped, ...rest: Untyped[]) => {
  for (const [index, step] of [first, ...rest].entries()) requireFunction('flow', `step ${index + 1}`, step)
  return (...args: unknown[]) => rest.reduce((result, step) => step(result), first(...args))
}

/** Joins up to twenty functions, first to last: `flow(f, g)(x)` is `g(f(x))`. The first may take several arguments. */
export const flow: Flow = joinSteps
