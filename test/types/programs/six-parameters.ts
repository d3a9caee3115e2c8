import { deriveMonad, gen } from 'hkt-land'
import type { TypeLambda, TypeParams } from 'hkt-land'
import { typeOf } from '../exact'
import { same } from './support'

// The shape of a pipes Proxy, or a Channel. Pin what does not fit in a lambda.
interface Channel<In, InError, Out, Env, E, A> {
  readonly run: (
    input: In[],
    failure: InError | undefined,
    env: Env,
  ) => { out: Out[]; result: { error: E } | { value: A } }
}
interface ChannelOf<In> extends TypeLambda {
  readonly arity: 5
  readonly type: Channel<
    In,
    TypeParams.Fifth<this['params']>,
    TypeParams.Fourth<this['params']>,
    TypeParams.Third<this['params']>,
    TypeParams.Second<this['params']>,
    TypeParams.First<this['params']>
  >
}
const channel = <In>() =>
  deriveMonad<ChannelOf<In>>({
    of: (value) => ({ run: () => ({ out: [], result: { value } }) }),
    chain: (f, fa) => ({
      run: (input, failure, env) => {
        const first = fa.run(input, failure, env)
        if ('error' in first.result) return { out: first.out, result: first.result }
        const second = f(first.result.value).run(input, failure, env)
        return { out: [...first.out, ...second.out], result: second.result }
      },
    }),
  })
const emit = <Out>(out: Out): Channel<unknown, unknown, Out, unknown, never, void> => ({
  run: () => ({ out: [out], result: { value: undefined } }),
})
const sum: Channel<number, Error, never, { scale: number }, 'empty', number> = {
  run: (input, _, { scale }) => ({
    out: [],
    result: input.length ? { value: scale * input.reduce((a, b) => a + b) } : { error: 'empty' },
  }),
}
const program = gen(channel<number>())(function* ($) {
  const total = yield* $(sum)
  yield* $(emit(`total ${total}`))
  yield* $(emit(total))
  return total > 0
})
typeOf(program).is<Channel<number, Error, string | number, { scale: number }, 'empty', boolean>>()
same(program.run([1, 2], undefined, { scale: 2 }), { out: ['total 6', 6], result: { value: true } })
