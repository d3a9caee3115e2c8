import { type Bifunctor, deriveMonad, type Monad, type TypeParams } from 'hkt-land'
import { ok, type Result } from 'neverthrow'

// This block is emitted into the package's declarations, so importing the package registers the type.
declare module 'hkt-land' {
  interface Hkts<Params> {
    'neverthrow/Result': Result<TypeParams.First<Params>, TypeParams.Second<Params>>
  }
}

/** The instances of neverthrow's Result. */
export const result: Monad<'neverthrow/Result'> & Bifunctor<'neverthrow/Result'> = {
  ...deriveMonad<'neverthrow/Result'>({ of: ok, chain: (f, fa) => fa.andThen(f) }),
  bimap: (f, g, fa) => fa.mapErr(f).map(g),
}
