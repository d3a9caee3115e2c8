// Turns a part into instructions.
import type { Do, DoFork, Scope, ScopeOf } from './instructions'
import type { KeyOf, Made, Node, NodeOf, PartOf, RightOperand } from './nodes'
import type { Rule } from './rules'
import type { ReadSet } from './sets'
import type { Layout } from './values'

/** The instructions for P, and then Next. With Keep they leave P's value on the stack, and otherwise nothing. */
export type Compile<P, Keep, In extends Scope, Next> = CompileNode<NodeOf<P>, Keep, In, Next>

// prettier-ignore
type CompileNode<D extends Node, Keep, In extends Scope, Next, Kind = D[0]> =
  Kind extends 'string'
    ? D[1] extends '' ? IfKept<Keep, 'push', '', Next> : Do<'string', D[1], Skipping<In, Next>, Keep>
  : Kind extends 'char' | 'chars' ? Do<Kind, ReadSet<D[1]>, Skipping<In, Next>, Keep>
  : Kind extends 'succeed' ? IfKept<Keep, 'push', D[1], Next>
  : Kind extends 'ref' ? In['rules'] extends null ? Do<'opaque', null, null> : Do<'call', CompiledRule<D[1], Keep, In>, Next>
  : Kind extends 'between' ? Compile<D[1], false, In, Compile<D[2], Keep, In, Compile<D[3], false, In, Next>>>
  : Kind extends 'seq' ? CompileAll<D[1], Keep, In, IfKept<Keep, 'tuple', D[1]['length'], Next>>
  : Kind extends 'each' ? CompileAll<D[1], Keep, In, Next>
  : Kind extends 'struct' ? CompileFields<D[1], Keep, In, IfKept<Keep, 'struct', Layout<Keys<D[1]>>, Next>>
  : Kind extends 'choice' ? DoFork<'choice', D[1], Keep, In, null, Next>
  : Kind extends 'optional' ? Optional<Quiet<D[1], In>, Made<['succeed', D[2]]>, Keep, In, Next>
  : Kind extends 'many' ? IfKept<Keep, 'push', [], Loop<D[1], 'append', Keep, In, Next>>
  : Kind extends 'sepBy' ? Optional<Quiet<Made<['sepBy1', D[1], D[2]]>, In>, Made<['succeed', []]>, Keep, In, Next>
  : Kind extends 'sepBy1'
    ? Compile<D[1], Keep, In, IfKept<Keep, 'tuple', 1, Loop<Separated<D[2], D[1]>, 'append', Keep, In, Next>>>
  : Kind extends 'infix' ? Compile<D[1], Keep, In, Loop<Operation<D[2], RightOperand<D>>, 'fold', Keep, In, Next>>
  : Kind extends 'label'
    ? In['naming'] extends true ? DoFork<'label', [D[1]], Keep, In, D[2], Next> : Compile<D[1], Keep, In, Next>
  : Kind extends 'token' ? Compile<D[1], Keep, InToken<In>, Skipping<In, Next>>
  : Kind extends 'text' | 'number'
    ? IfKept<Keep, 'mark', null, Compile<D[1], false, InToken<In>, IfKept<Keep, Kind, null, Skipping<In, Next>>>>
  : Kind extends 'join' | 'record' ? Compile<D[1], Keep, In, IfKept<Keep, Kind, null, Next>>
  : Kind extends 'map' ? CompileMap<D[1], D[2], Keep, In, Next>
  : Kind extends 'not'
    ? Do<'guard', IfKept<Keep, 'push', undefined, Next>, Compile<D[1], false, In, Do<'refute', null, null>>, true>
  : Kind extends 'grammar' ? CompileGrammar<D[2], ScopeOf<D[1], D[3], false, In['naming']>, Keep, Skipping<In, Next>>
  : Do<'opaque', null, null>

export type IfKept<Keep, Op, Arg, Next> = Keep extends true ? Do<Op, Arg, Next> : Next

type InToken<In extends Scope> = ScopeOf<In['rules'], undefined, true, In['naming']>

/** Skips what the scope skips, and then runs Next. */
type Skipping<In extends Scope, Next> = [In['skip']] extends [undefined]
  ? Next
  : NodeOf<In['skip']> extends ['char' | 'chars', infer Source]
    ? Do<'skip', ReadSet<Source>, Next>
    : Loop<In['skip'], null, false, InToken<In>, Next>

/** Inside a token, a part that need not match has no name at its own start. */
type Quiet<P, In extends Scope> = In['inToken'] | In['naming'] extends true ? Made<['label', P, null]> : P

type Optional<P, Fallback, Keep, In, Next> = DoFork<'choice', [P, Fallback], Keep, In, null, Next>

type Loop<Turn, Gather, Keep, In extends Scope, Next> = LoopOf<
  Quiet<Turn, In>,
  Keep,
  In,
  Keep extends true ? Gather : null,
  Next
>

type LoopOf<Turn, Keep, In, Gather, Next> = DoFork<'loop', [Turn], Keep, In, Gather, Next>

type Separated<Separator, P> = [Separator] extends [''] ? P : Made<['between', Separator, P, '']>

type Operation<Op, Right> = Made<['each', [Op, Right]]>

type CompileAll<Parts, Keep, In extends Scope, Next> = Parts extends readonly [...infer Earlier, infer Last]
  ? CompileAll<Earlier, Keep, In, Compile<Last, Keep, In, Next>>
  : Next

type CompileFields<Items, Keep, In extends Scope, Next> = Items extends readonly [...infer Earlier, infer Last]
  ? CompileFields<Earlier, Keep, In, Compile<PartOf<Last>, KeyOf<Last> extends null ? false : Keep, In, Next>>
  : Next

type Keys<Items, Found extends unknown[] = []> = Items extends readonly [infer First, ...infer Later]
  ? Keys<Later, KeyOf<First> extends null ? Found : [...Found, KeyOf<First>]>
  : Found

/** Types can run an `Action`. Of any other function they know the return type, and need no argument for that. */
type CompileMap<P, F extends (value: never) => unknown, Keep, In extends Scope, Next> =
  unknown extends FnIn<F>
    ? Compile<P, false, In, IfKept<Keep, 'push', ReturnType<F>, Next>>
    : Compile<P, Keep, In, IfKept<Keep, 'map', FnIn<F>, Next>>

type FnIn<F> = F extends { '~fn'?: [infer Twin] } ? Twin : unknown

type CompileGrammar<Start, Own extends Scope, Keep, Next> = Skipping<
  Own,
  Do<'call', CompiledRule<Start, Keep, Own>, Next>
>

/** A member of an interface is worked out once, and only when it is read. That is what lets a rule name itself. */
interface CompiledRule<in out Name, in out Keep, in out In extends Scope> {
  code: Compile<Rule<In['rules'], Name>, Keep, In, Do<'return', null, null, Keep>>
}
