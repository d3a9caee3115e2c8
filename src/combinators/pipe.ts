// A step that is left out leaves its type at the default, the type before it, so one signature serves every length.
// `[U][Last]` is U, kept from being inferred from the expected type; `NoInfer` would show in hovers.
// prettier-ignore
type Pipe = <
  A, B = A, C = B, D = C, E = D, F = E, G = F, H = G, I = H, J = I, K = J,
  L = K, M = L, N = M, O = N, P = O, Q = P, R = Q, S = R, T = S, U = T,
  Last extends 0 = 0,
>(
  value: A, ab?: (a: A) => B, bc?: (b: B) => C, cd?: (c: C) => D, de?: (d: D) => E,
  ef?: (e: E) => F, fg?: (f: F) => G, gh?: (g: G) => H, hi?: (h: H) => I, ij?: (i: I) => J,
  jk?: (j: J) => K, kl?: (k: K) => L, lm?: (l: L) => M, mn?: (m: M) => N, no?: (n: N) => O,
  op?: (o: O) => P, pq?: (p: P) => Q, qr?: (q: Q) => R, rs?: (r: R) => S, st?: (s: S) => T,
  tu?: (t: T) => U,
) => [U][Last]

const runSteps = (value: unknown, ...steps: unknown[]): unknown =>
  steps.reduce((result, step, index) => {
    if (typeof step !== 'function') throw new TypeError(`pipe: step ${index + 1} is not a function`)
    return step(result)
  }, value)

// Each step takes what the one before gives, which the compiler cannot follow through a loop.
/** Feeds a value through up to twenty functions, first to last: `pipe(x, f, g)` is `g(f(x))`. */
export const pipe = runSteps as Pipe
