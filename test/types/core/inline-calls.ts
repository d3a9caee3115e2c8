// TypeScript reads an inline generic call that gives a function only after the callback before it.
import { ensure, flatMap, mapLeft, stateT, tap, type Unconstrained } from 'hkt-land'
import { either, type Either } from 'hkt-land/data'
import { identity } from 'hkt-land/instances'
import { typeOf } from '../exact'

type State<S, A> = (state: S) => [A, S]
type Failing<E, S, A> = (state: S) => Either<E, [A, S]>

const S = stateT(identity)
const T = stateT(either)
const tick: State<number, string> = (n) => [n.toFixed(), n + 1]

const ticked = flatMap(S)((_) => tick, S.put(1))
typeOf(ticked).is<State<number, string>>()
const tapped = tap(S)((_) => tick, S.put(1))
typeOf(tapped).is<State<number, void>>()
const shown = flatMap(S)((a) => S.of(String(a)), S.put(1))
typeOf(shown).is<State<number, string>>()
const recovered = T.recover((e) => T.of(String(e)), T.raise(1))
typeOf(recovered).is<Failing<never, Unconstrained, string>>()
const renamed = mapLeft(T)((e) => String(e), T.put(1))
typeOf(renamed).is<Failing<string, number, void>>()
const checked = ensure(T)(
  (a) => String(a) !== '',
  (a) => String(a),
  T.put(1),
)
typeOf(checked).is<Failing<string, number, void>>()

// @ts-expect-error the states differ
flatMap(S)((_) => tick, S.put('text'))
// @ts-expect-error the states differ
tap(S)((_) => tick, S.put('text'))
// @ts-expect-error the states differ
T.recover((e) => T.put(String(e)), T.put(1))
// @ts-expect-error the state is a number
shown('text')
