// Decides a fork by the next character, so that parts which surely fail there are not tried.
import type { Trusted } from '../../fn/core/stack'
import type { IsAscii } from '../../fn/strings/code-points'
import type { Compile, IfKept } from './compile'
import type { Do, DoFork, Fork, Instruction } from './instructions'
import type { Lookahead } from './lookahead'
import type { Node, NodeOf } from './nodes'

/**
 * What a fork goes by: an ASCII character, or `''` at the end. Every part is tried on an `'other'` character, and at
 * the `'watched'` place, where each must say what it expected.
 */
export type Peek<Rest, Watched> = Rest extends Watched ? 'watched' : Rest extends `${infer C}${string}` ? C : ''

/** What the fork I runs when it sees C. The compiler remembers each instance, which makes this a jump table. */
export type Plan<I extends Instruction, C extends string> = Trusted<
  Decide<I, C extends 'watched' ? C : IsAscii<C> extends true ? C : 'other'>,
  C
>

/** A fork that follows at once sees the same character, so it is decided too. */
type Decide<I extends Instruction, C extends string> = I['op'] extends 'fork' ? Branch<I, I['arg'], C> : I

// prettier-ignore
type Branch<I extends Instruction, F extends Fork, C extends string> =
  F['kind'] extends 'choice' ? Choose<Viable<F['parts'], C, F['scope']['rules']>, F, C, I['next']>
  : F['kind'] extends 'loop'
    ? Viable<F['parts'], C, F['scope']['rules']> extends [] ? Decide<I['next'], C>
    : IsSure<F['parts'][0], C, F['scope']['rules']> extends true
      ? Enter<F['parts'][0], F, C, IfKept<F['keep'], 'gather', F['detail'], I>>
    : Do<'guard', I['next'], Enter<F['parts'][0], F, C, Do<'again', F['detail'], I>>>
  : C extends 'watched' ? Do<'guard', Do<'fail', F['detail'], null>, Enter<F['parts'][0], F, C, Do<'commit', null, I['next']>>, true>
  : Enter<F['parts'][0], F, C, I['next']>

type Enter<P, F extends Fork, C extends string, Next> = Decide<Trusted<Compile<P, F['keep'], F['scope'], Next>, C>, C>

type Choose<Parts, F extends Fork, C extends string, Next> = Parts extends readonly [infer First, ...infer Later]
  ? true extends (Later extends [] ? true : IsSure<First, C, F['scope']['rules']>)
    ? Enter<First, F, C, Next>
    : Do<
        'guard',
        DoFork<'choice', Later, F['keep'], F['scope'], null, Next>,
        Enter<First, F, C, Do<'commit', null, Next>>
      >
  : Do<'fail', null, null>

/** The parts that may match. */
type Viable<Parts, C extends string, Rules, Found extends unknown[] = []> = C extends 'watched' | 'other'
  ? Parts
  : Parts extends readonly [infer First, ...infer Later]
    ? Viable<Later, C, Rules, [Lookahead<First, C, Rules>] extends [never] ? Found : [...Found, First]>
    : Found

/** Whether a viable part is sure to match and to read C, and so needs no guard. */
type IsSure<P, C extends string, Rules> = C extends 'watched' | 'other' | '' ? false : IsSureNode<NodeOf<P>, C, Rules>

// prettier-ignore
type IsSureNode<D extends Node, C extends string, Rules> =
  D extends ['char' | 'chars', unknown] | ['string', C] ? true
  : D[0] extends 'label' ? IsSure<D[1], C, Rules>
  : D[0] extends 'choice' ? Viable<D[1], C, Rules> extends [infer First, ...unknown[]] ? IsSure<First, C, Rules> : false
  : false
