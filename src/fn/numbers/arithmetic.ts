// The operations on numeric types. Each splits unions, and gives the wide type for an operand that is not a literal.
import type { CompareNumbers } from './compare'
import type {
  Aligned,
  Decimal,
  FinerScale,
  Literal,
  NaturalLiteral,
  Numeric,
  Operand,
  Parse,
  Sign,
  TooManyDigits,
  Wide,
} from './decimal'
import type { DivideNaturals } from './division'
import type { AddNaturals, CompareNaturals, MultiplyNaturals, SubtractNaturals } from './natural'
import type { Integer } from './patterns'
import type { Below100, SmallProduct, SmallSum } from './small'
import type { Digit } from './tables'

/** Subtracting is adding with the opposite sign. */
type SignAfter = { add: { '': ''; '-': '-' }; sub: { '': '-'; '-': '' } }

type ProductSign<A extends Decimal, B extends Decimal> = A['sign'] extends B['sign'] ? '' : '-'

type SignedSum<
  SignA extends Sign,
  A extends string,
  SignB extends Sign,
  B extends string,
  Scale,
  Operands,
> = SignA extends SignB
  ? Literal<SignA, AddNaturals<A, B>, Scale, Operands>
  : CompareNaturals<A, B> extends -1
    ? Literal<SignB, SubtractNaturals<B, A>, Scale, Operands>
    : Literal<SignA, SubtractNaturals<A, B>, Scale, Operands>

type Divide<A extends Decimal, B extends Decimal, Operands, Wanted> =
  DivideNaturals<Aligned<A, B>, Aligned<B, A>> extends `${infer Quotient} r ${infer Remainder}`
    ? Wanted extends 'div'
      ? Literal<ProductSign<A, B>, Quotient, '', Operands>
      : Literal<A['sign'], Remainder, FinerScale<A, B>, Operands>
    : never

type Operator = 'add' | 'sub' | 'mul' | 'div' | 'mod'

// prettier-ignore
type OnDecimals<Op extends Operator, A extends Decimal, B extends Decimal, Operands extends Numeric> =
  Op extends 'add' | 'sub'
    ? SignedSum<A['sign'], Aligned<A, B>, SignAfter[Op][B['sign']], Aligned<B, A>, FinerScale<A, B>, Operands>
  : Op extends 'mul'
    ? `${A['digits']}${B['digits']}` extends TooManyDigits
      ? Wide<Operands>
      : Literal<ProductSign<A, B>, MultiplyNaturals<A['digits'], B['digits']>, `${A['scale']}${B['scale']}`, Operands>
  : Divide<A, B, Operands, Op>

type Calculate<Op extends Operator, A, B> = A extends Numeric
  ? B extends Numeric
    ? Parse<`${A}`> extends infer X extends Decimal
      ? Parse<`${B}`> extends infer Y extends Decimal
        ? OnDecimals<Op, X, Y, A | B>
        : Wide<Operand<A> | Operand<B>>
      : Wide<Operand<A> | Operand<B>>
    : never
  : never

// Natural numbers, the usual operands, skip the parsing: only their digits still make a bigint when put after a 1.
// Each operation has the test written out, because handing the operands on would cost as much as a small sum does.
// Sums and products of small numbers come from the tables, and skip even the test.

// prettier-ignore
type AnySum<A, B> =
  A extends number ? B extends number
    ? `1${A}${B}` extends Integer ? NaturalLiteral<AddNaturals<`${A}`, `${B}`>> : Calculate<'add', A, B>
  : Calculate<'add', A, B> : Calculate<'add', A, B>

export type AddNumbers<A, B> = A extends Below100 ? (B extends Below100 ? SmallSum<A, B> : AnySum<A, B>) : AnySum<A, B>

// prettier-ignore
type AnyProduct<A, B> =
  A extends number ? B extends number
    ? `1${A}${B}` extends Integer ? NaturalLiteral<MultiplyNaturals<`${A}`, `${B}`>> : Calculate<'mul', A, B>
  : Calculate<'mul', A, B> : Calculate<'mul', A, B>

// prettier-ignore
export type MultiplyNumbers<A, B> =
  A extends Digit ? (B extends Below100 ? SmallProduct<A, B> : AnyProduct<A, B>)
  : A extends Below100 ? (B extends Digit ? SmallProduct<B, A> : AnyProduct<A, B>)
  : AnyProduct<A, B>

export type SubtractNumbers<A, B> = A extends number
  ? B extends number
    ? `1${A}${B}` extends Integer
      ? CompareNumbers<A, B> extends -1
        ? Literal<'-', SubtractNaturals<`${B}`, `${A}`>, '', number>
        : NaturalLiteral<SubtractNaturals<`${A}`, `${B}`>>
      : Calculate<'sub', A, B>
    : Calculate<'sub', A, B>
  : Calculate<'sub', A, B>

type Division<Op extends 'div' | 'mod', A, B> = A extends number
  ? B extends number
    ? `1${A}${B}` extends Integer
      ? DivideNaturals<`${A}`, `${B}`> extends `${infer Quotient} r ${infer Remainder}`
        ? NaturalLiteral<Op extends 'div' ? Quotient : Remainder>
        : never
      : Calculate<Op, A, B>
    : Calculate<Op, A, B>
  : Calculate<Op, A, B>

type NonZero<N> = N extends Numeric ? (`${N}` extends '0' ? never : N) : never

export type DivideNumbers<A, B> = Division<'div', A, NonZero<B>>

export type Remainder<A, B> = Division<'mod', A, NonZero<B>>

export type NegateNumber<A> = SubtractNumbers<0, A>

export type AbsoluteValue<A> = A extends Numeric
  ? `${A}` extends `-${string}`
    ? NegateNumber<A>
    : SubtractNumbers<A, 0>
  : never
