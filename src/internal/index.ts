// The helper types in the signatures of `hkt-land`. They are here so that the compiler can name them when it writes a
// library's declarations, as it must for `export const then = flatMap(either)`. Nobody imports them by hand.

// What a half-applied call gives.
export type { All, WideningAll } from '../combinators/all-signature'
export type { WideningBracket } from '../combinators/bracket'
export type {
  FlatMap,
  Flatten,
  Kleisli,
  Tap,
  WideningFlatMap,
  WideningFlatten,
  WideningKleisli,
  WideningTap,
} from '../combinators/chain-signatures'
export type { KnownEnsure, OpenEnsure } from '../combinators/ensure'
export type { KnownFilter, OpenFilter } from '../combinators/filter'
export type {
  FifthArgument,
  FourthArgument,
  Gen,
  SecondArgument,
  ThirdArgument,
  WideningGen,
} from '../combinators/gen/signature'
export type { KnownMapLeft } from '../combinators/map-left'
export type { CurriedForms } from '../combinators/pipeable-signatures'
export type {
  Piped,
  PipedFlatMap,
  PipedMapLeft,
  PipedOrElse,
  PipedRecover,
  PipedTap,
} from '../combinators/piped-widening'
export type { Widening, WideningMonadError, WideningRecover, WideningSignatures } from '../combinators/recovering'
export type {
  IfReadByCases,
  Sequence,
  Traverse,
  WideningSequence,
  WideningTraverse,
} from '../combinators/traversable-signatures'
export type { Pipeable } from '../combinators/pipeable'
export type { Derivable, Derivation, Given } from '../derive/given'
export type { InlineMethods, StandIn } from '../derive/inline-methods'
export type { Pinned, PinnedTo } from '../derive/pin'
export type { ChainRecIf, MonadErrorAt, MovedError, OneMore } from '../derive/transformer'

// A method on its own, as in a spread of an instance for an open F.
export type { AltSignatures } from '../classes/alt'
export type { OfSignatures, TraverseArraySignatures } from '../classes/applicative'
export type { ApSignatures } from '../classes/apply'
export type { BimapSignatures } from '../classes/bifunctor'
export type { IdSignatures } from '../classes/category'
export type { ChainRecSignatures } from '../classes/chain-rec'
export type { ChainSignatures } from '../classes/chain'
export type { ExtractSignatures } from '../classes/comonad'
export type { ContramapSignatures } from '../classes/contravariant'
export type { ExtendSignatures } from '../classes/extend'
export type { FilterSignatures } from '../classes/filterable'
export type { ReduceSignatures } from '../classes/foldable'
export type { MapSignatures } from '../classes/functor'
export type { ZeroSignatures } from '../classes/plus'
export type { PromapSignatures } from '../classes/profunctor'
export type { ComposeSignatures } from '../classes/semigroupoid'
export type { TraverseSignatures } from '../classes/traversable'
export type { RaiseSignatures, RecoverSignatures } from '../classes/monad-error'
export type { Methods } from '../classes/methods'
export type { NeedsTwoParameters } from '../classes/type-class'
export type {
  AllowedError,
  AroundError,
  BesideError,
  ErrorIn,
  Failing,
  WithError,
  WithResult,
} from '../classes/error-place'
export type { ErrorPlaceOf } from '../classes/error-place-of'
export type { GuardedMethods } from '../classes/guarded'

// What is left of a signature or a result that waits on a type variable.
export type { Effectful, Following, MustFollow, NextStep, Unread } from '../combinators/continuation'
export type {
  Arities,
  Length,
  LengthOrOpen,
  OpenAsFive,
  OpenByName,
  Probes,
  WhenOpen,
  ArityKey,
  ProbedArity,
} from '../kinds/arity'
export type { Fits, Same, Undeferred } from '../kinds/compare'
export type { Combined } from '../kinds/compose'
export type { Either, ErrorOf, Left, None, Option, ResultOf, Right, Some, Task } from '../kinds/everyday'
export type { Expecting, Wanted } from '../kinds/expecting'
export type { Pins, Remaining, WithPins } from '../kinds/fixed'
export type { AnyIf, FromAny, HoldsAny, OnlyAny } from '../kinds/from-any'
export type { ArgumentsOf, Guessed, Inferred, IsConstrained } from '../kinds/inference'
export type { SlotsByInput } from '../kinds/inline-step'
export type { AgreementCount, Cell, Compatible, JoinedByVariance, JoinedSlots, Untold, UntoldIf } from '../kinds/join'
export type {
  Applied,
  ConstructorWasNotInferred,
  Form,
  Known1,
  Known2,
  Known3,
  Known4,
  SameConstructorAndArguments,
} from '../kinds/kind'
export type {
  ByLength,
  Fifth,
  First,
  Five,
  Fourth,
  Nevers,
  Overlay,
  Second,
  Slot,
  Third,
  Last,
} from '../kinds/positions'
export type { IfKnown, Otherwise, Refused, RefusedIf, WhenTrue } from '../kinds/refusal'
export type { ResultSlots, Slots } from '../kinds/slots'
export type { GuardedFunction, GuardedValue, IfInvariant, NotUnconstrained, Writable } from '../kinds/unconstrained'
export type { IfOut, Neutral, Neutrals, Top, Variance, Widest, Empties, Probed } from '../kinds/variance'
export type { AnyFunction, ByVerdict, MayBeWanted, OnlyRead } from '../kinds/wanted'
export type { Agreeing, ForCallback, IsValue, Uniform, ValueOf, Widened } from '../kinds/widen'
export type { ParamsOf, SlotsByEntry } from '../kinds/lookup'
export type { Parser } from '../kinds/parser'
export type { ReadByEntry, UrisWithReader } from '../kinds/registry'
export type { Arguments } from '../kinds/type'
