// Reads the parts of a pattern that match one character: an escape, or a class in brackets.
import type { Digit, Letter } from '../../types/characters'
import type { After, AsciiRange, CharsOf, FirstCodePoint } from '../strings/code-points'

/** The pattern cannot be read. Expected says what it would need. */
export interface Unreadable<out Expected = unknown> {
  expected: Expected
}

/** As a member of a class: every character but these. */
export interface AllBut<out Chars> {
  allBut: Chars
}

export type WordChar = Digit | Letter | '_'

export type LineBreak = '\n' | '\r' | '\u2028' | '\u2029'

type Space =
  | LineBreak
  | CharsOf<' \t\v\f\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000\ufeff'>

interface ClassEscapes {
  d: Digit
  w: WordChar
  s: Space
  D: AllBut<Digit>
  W: AllBut<WordChar>
  S: AllBut<Space>
}

interface ControlEscapes {
  n: '\n'
  r: '\r'
  t: '\t'
  f: '\f'
  v: '\v'
}

type SyntaxChar = CharsOf<'^$\\.*+?()[]{}|/'>

/** What was read, and the rest of the pattern. Only a single character can be an end of a range. */
export type Read<Members, Rest, IsSingle = false> = 0 extends 1 ? never : [Members, Rest, IsSingle]

type ReadEscape<C extends string, Rest, AlsoEscaped> = C extends keyof ClassEscapes
  ? Read<ClassEscapes[C], Rest>
  : C extends keyof ControlEscapes
    ? Read<ControlEscapes[C], Rest, true>
    : C extends SyntaxChar | AlsoEscaped
      ? Read<C, Rest, true>
      : Unreadable<C extends '' ? 'a character after \\' : `a supported escape, not \\${C}`>

/** One character or escape. Inside brackets, AlsoEscaped is `-`. */
export type ReadMember<S, AlsoEscaped = never> = S extends `\\${infer Rest}`
  ? ReadEscape<FirstCodePoint<Rest>, After<FirstCodePoint<Rest>, Rest>, AlsoEscaped>
  : S extends ''
    ? Unreadable<'a closing ]'>
    : Read<FirstCodePoint<S>, After<FirstCodePoint<S>, S>, true>

type BadRange = Unreadable<'an ascending range within ASCII'>

type ReadRange<First, Last> = [First, Last] extends [
  [infer Low extends string, unknown, true],
  [infer High extends string, infer Rest, true],
]
  ? [AsciiRange<Low, High>] extends [never]
    ? BadRange
    : Read<AsciiRange<Low, High>, Rest>
  : Last extends Unreadable
    ? Last
    : BadRange

type MemberOrRange<Member> = Member extends [unknown, `-${infer Rest}`, unknown]
  ? Rest extends `]${string}`
    ? Member
    : ReadRange<Member, ReadMember<Rest, '-'>>
  : Member

/** The members of a class, from after its `[` or `[^`. */
export type ReadClass<S, Found = never> = S extends `]${infer Rest}`
  ? Read<Found, Rest>
  : MemberOrRange<ReadMember<S, '-'>> extends infer Member
    ? Member extends [infer Members, infer Rest, unknown]
      ? ReadClass<Rest, Found | Members>
      : Member
    : never
