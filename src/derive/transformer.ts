import type { ChainRec } from '../classes/chain-rec'
import type { ErrorPlace } from '../classes/error-place'
import type { Monad } from '../classes/monad'
import type { ErrorPlaceOf } from '../classes/error-place-of'
import { hasChainRec } from '../combinators/loop'
import type { WideningMonadError } from '../combinators/recovering'
import { isMonadError, type UntypedMonadError } from '../combinators/untyped'
import type { Undeferred } from '../kinds/compare'
import type { Types } from '../kinds/registry'

/** The arity of a transformer that adds one parameter. There is no room for a sixth. */
export type OneMore = { 1: 2; 2: 3; 3: 4; 4: 5; 5: 5 }

/** ChainRec for the transformed monad, if the base instance has it, which may be one over an open monad. */
export type ChainRecIf<Base, Transformed extends Types> =
  Undeferred<Base> extends Undeferred<{ readonly chainRec: unknown }> ? ChainRec<Transformed> : unknown

export const withChainRec = <M extends Types, Base, Transformed extends Types, Instance>(
  base: Monad<M> & Base,
  instance: Instance,
  lifted: (base: Monad<M> & ChainRec<M>) => ChainRec<Transformed>['chainRec'],
): Instance & ChainRecIf<Base, Transformed> =>
  // `ChainRecIf` asks of the type what `hasChainRec` asks of the value, but the compiler cannot link the two.
  (hasChainRec<M>(base) ? { ...instance, chainRec: lifted(base) } : instance) as Instance &
    ChainRecIf<Base, Transformed>

/** MonadError for the transformed monad, if its error has a place. */
export type MonadErrorAt<Transformed extends Types, At> = [At] extends [never]
  ? unknown
  : [At] extends [ErrorPlace]
    ? WideningMonadError<Transformed, At>
    : unknown

/** Where the error of the base is, once a parameter has been added before the last. */
export type MovedError<M extends Types, Base, At = ErrorPlaceOf<M, Base>> = At extends 2 | 3 | 4
  ? OneMore[At]
  : Exclude<At, 5>

/** The `raise` and `recover` of a transformer, which are those of its base if it has any. */
export const passingErrors = <Errors>(
  base: unknown,
  lifted: (base: UntypedMonadError) => Pick<UntypedMonadError, 'raise' | 'recover'>,
): object & Errors =>
  // As in `withChainRec`: the type asks the question that is asked of the value here.
  (isMonadError(base) ? lifted(base) : {}) as object & Errors

/** For a transformer whose values are functions: the handler gets the argument that the failed step got. */
export const errorsBehindArgument = (base: UntypedMonadError): Pick<UntypedMonadError, 'raise' | 'recover'> => ({
  raise: (error) => () => base.raise(error),
  recover: (f, fa) => (argument: unknown) => base.recover((error: unknown) => f(error)(argument), fa(argument)),
})
