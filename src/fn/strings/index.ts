import type { Digit, Letter } from '../../types/characters'
import type { Negation } from '../booleans/logic'
import type { Fn, Positional } from '../core/fn'
import type { Flipped, Slot, unset } from '../core/slots'
import type { IsOrder } from '../numbers/compare'
import type { Numeric } from '../numbers/decimal'
import type { Automaton } from '../regex/automaton'
import type { AcceptedBy, EmailPattern, MatchesPattern } from '../regex/matches'
import type { Tuples } from '../tuples/index'
import type { Printable } from '../tuples/transform'
import type { ToCamelCase, ToKebabCase, ToSnakeCase } from './case'
import type { CompareStrings } from './compare'
import type { ParsedNumber, Printed } from './convert'
import type { Repeated, Sliced, StringLength } from './measure'
import type { Replaced } from './replace'
import type { HasInfix, HasPrefix, HasSuffix, IsSameText } from './search'
import type { SplitString } from './split'
import type { Text } from './text'
import type { Trimmed } from './trim'

/**
 * Functions on string literals. Any other string type, such as a pattern or a branded string, gives the wide answer.
 *
 * A character is what the compiler takes for one: a UTF-16 code unit up to TypeScript 6, as in JavaScript, and a code
 * point in TypeScript 7. They differ only past U+FFFF, where most emoji are.
 */
export declare namespace Strings {
  /**
   * What a template literal can print.
   *
   * @example
   * Call<Booleans.Extends<Strings.Stringifiable>, 1 | null> // true
   */
  type Stringifiable = Printable

  /**
   * How many characters S has, up to 1,000,000 at least. `'😀'` has 2 up to TypeScript 6, and 1 in TypeScript 7.
   *
   * @example
   * Call<Strings.Length, 'abc'> // 3
   */
  interface Length<S = unset> extends Fn<string>, Positional {
    '~slots': [S]
    '~output': number
    return: StringLength<this['~0']>
  }

  /**
   * S without the repeats of X, or of any member of a union X, at both ends. Past 990 at one end it is `string`.
   *
   * @example
   * Call<Strings.Trim, ' a '> // 'a'
   * Call<Strings.Trim<'{' | '}'>, '{{a}}'> // 'a'
   */
  interface Trim<X extends Slot<string> = ' ', S = unset> extends Fn<string, string>, Positional {
    '~slots': [X, S]
    '~output': string
    return: Trimmed<`${this['~0']}`, `${this['~0']}`, `${this['~1']}`>
  }

  /**
   * Like `Trim`, at the start only.
   *
   * @example
   * Call<Strings.TrimLeft, ' a '> // 'a '
   */
  interface TrimLeft<X extends Slot<string> = ' ', S = unset> extends Fn<string, string>, Positional {
    '~slots': [X, S]
    '~output': string
    return: Trimmed<`${this['~0']}`, never, `${this['~1']}`>
  }

  /**
   * Like `Trim`, at the end only.
   *
   * @example
   * Call<Strings.TrimRight, ' a '> // ' a'
   */
  interface TrimRight<X extends Slot<string> = ' ', S = unset> extends Fn<string, string>, Positional {
    '~slots': [X, S]
    '~output': string
    return: Trimmed<never, `${this['~0']}`, `${this['~1']}`>
  }

  /**
   * S with every From, or every member of a union From, replaced by To. What is put in is not searched again.
   * The limits of `Split` apply, and past 1,000,000 characters put in the answer may be `string`.
   *
   * @example
   * Call<Strings.Replace<'a', 'aa'>, 'aba'> // 'aabaa'
   * Call<Strings.Replace<'-' | '_', ' '>, 'a-b_c'> // 'a b c'
   */
  interface Replace<From extends Slot<string> = unset, To extends Slot<string> = unset, S = unset>
    extends Fn<string, string, string>, Positional {
    '~slots': [From, To, S]
    '~output': string
    return: Replaced<this['~0'], this['~1'], this['~2']>
  }

  /**
   * The characters from Start up to, but not including, End. A negative position counts from the end. S may have
   * 100,000 characters.
   *
   * @example
   * Call<Strings.Slice<1, 3>, 'abcd'> // 'bc'
   * Call<Strings.Slice<0, -1>, 'abcd'> // 'abc'
   */
  interface Slice<Start extends Slot<Numeric> = unset, End extends Slot<Numeric> = unset, S = unset>
    extends Fn<Numeric, Numeric, string>, Positional {
    '~slots': [Start, End, S]
    '~output': string
    return: Sliced<this['~0'], this['~1'], this['~2']>
  }

  /**
   * The pieces between separators; `''` gives the characters. A union cuts at any member, the longest where several
   * match. Past 5,000 pieces or 200,000 characters the answer may be `string[]`.
   *
   * @example
   * Call<Strings.Split<','>, 'a,b,'> // ['a', 'b', '']
   * Call<Strings.Split<'.' | '-'>, 'a.b-c'> // ['a', 'b', 'c']
   */
  interface Split<Separator extends Slot<string> = unset, S = unset> extends Fn<string, string>, Positional {
    '~slots': [Separator, S]
    '~output': string[]
    return: SplitString<`${this['~0']}`, `${this['~1']}`>
  }

  /**
   * Another name for `Tuples.Join`.
   *
   * @example
   * Call<Strings.Join<'-'>, ['a', 'b']> // 'a-b'
   */
  type Join<Separator extends Slot<string> = unset, T = unset> = Tuples.Join<Separator, T>

  /**
   * Count copies of S; `never` if Count is negative. Past 1,000,000 characters it is `string`.
   *
   * @example
   * Call<Strings.Repeat<2>, 'ab'> // 'abab'
   */
  interface Repeat<Count extends Slot<Numeric> = unset, S = unset> extends Fn<Numeric, string>, Positional {
    '~slots': [Count, S]
    '~output': string
    return: Repeated<this['~0'], this['~1']>
  }

  /**
   * Whether S starts with Prefix.
   *
   * @example
   * Call<Strings.StartsWith<'a'>, 'ab'> // true
   * Call<Strings.StartsWith<'a'>, string> // boolean
   */
  interface StartsWith<Prefix extends Slot<string> = unset, S = unset> extends Fn<string, string>, Positional {
    '~slots': [Prefix, S]
    '~output': boolean
    return: HasPrefix<this['~0'], this['~1']>
  }

  /**
   * Whether S ends with Suffix.
   *
   * @example
   * Call<Strings.EndsWith<'a'>, 'ab'> // false
   */
  interface EndsWith<Suffix extends Slot<string> = unset, S = unset> extends Fn<string, string>, Positional {
    '~slots': [Suffix, S]
    '~output': boolean
    return: HasSuffix<this['~0'], this['~1']>
  }

  /**
   * Whether Part is anywhere in S.
   *
   * @example
   * Call<Strings.Includes<'b'>, 'abc'> // true
   */
  interface Includes<Part extends Slot<string> = unset, S = unset> extends Fn<string, string>, Positional {
    '~slots': [Part, S]
    '~output': boolean
    return: HasInfix<this['~0'], this['~1']>
  }

  /**
   * Prefix, then S.
   *
   * @example
   * Call<Strings.Prepend<'x'>, 'a'> // 'xa'
   */
  interface Prepend<Prefix extends Slot<string> = unset, S = unset> extends Fn<string, string>, Positional {
    '~slots': [Prefix, S]
    '~output': string
    return: `${Text<this['~0']>}${Text<this['~1']>}`
  }

  /**
   * S, then Suffix.
   *
   * @example
   * Call<Strings.Append<'x'>, 'a'> // 'ax'
   */
  interface Append<Suffix extends Slot<string> = unset, S = unset> extends Fn<string, string>, Positional {
    '~slots': [Suffix, S]
    '~output': string
    return: `${Text<this['~1']>}${Text<this['~0']>}`
  }

  /**
   * The characters of S. Past 5,000 the answer may be `string[]`.
   *
   * @example
   * Call<Strings.ToTuple, 'ab'> // ['a', 'b']
   */
  interface ToTuple<S = unset> extends Fn<string>, Positional {
    '~slots': [S]
    '~output': string[]
    return: SplitString<'', `${this['~0']}`>
  }

  /**
   * The number that S spells; `never` if S is blank or not numeric. A whole number that no number holds is a bigint.
   * Hexadecimal, octal and binary give `number`.
   *
   * @example
   * Call<Strings.ToNumber, '-1.50'> // -1.5
   * Call<Strings.ToNumber, 'one'> // never
   */
  interface ToNumber<S = unset> extends Fn<string>, Positional {
    '~slots': [S]
    '~output': Numeric
    return: ParsedNumber<this['~0']>
  }

  /**
   * X as a template literal prints it.
   *
   * @example
   * Call<Strings.ToString, true> // 'true'
   */
  interface ToString<X = unset> extends Fn<Printable>, Positional {
    '~slots': [X]
    '~output': string
    return: Printed<this['~0']>
  }

  /**
   * S in upper case.
   *
   * @example
   * Call<Strings.Uppercase, 'ab'> // 'AB'
   */
  interface Uppercase<S = unset> extends Fn<string>, Positional {
    '~slots': [S]
    '~output': string
    return: globalThis.Uppercase<Text<this['~0']>>
  }

  /**
   * S in lower case.
   *
   * @example
   * Call<Strings.Lowercase, 'AB'> // 'ab'
   */
  interface Lowercase<S = unset> extends Fn<string>, Positional {
    '~slots': [S]
    '~output': string
    return: globalThis.Lowercase<Text<this['~0']>>
  }

  /**
   * S with its first character in upper case.
   *
   * @example
   * Call<Strings.Capitalize, 'ab'> // 'Ab'
   */
  interface Capitalize<S = unset> extends Fn<string>, Positional {
    '~slots': [S]
    '~output': string
    return: globalThis.Capitalize<Text<this['~0']>>
  }

  /**
   * S with its first character in lower case.
   *
   * @example
   * Call<Strings.Uncapitalize, 'AB'> // 'aB'
   */
  interface Uncapitalize<S = unset> extends Fn<string>, Positional {
    '~slots': [S]
    '~output': string
    return: globalThis.Uncapitalize<Text<this['~0']>>
  }

  /**
   * The words of S in lower case, joined by `_`. Words part at `_`, `-` and white space, and before a capital. An
   * acronym is one word, digits belong to the word before them, and leading underscores stay. Past 300 characters it
   * is `string`.
   *
   * @example
   * Call<Strings.SnakeCase, 'parseHTMLPage'> // 'parse_html_page'
   * Call<Strings.SnakeCase, '_utf8Name'> // '_utf8_name'
   */
  interface SnakeCase<S = unset> extends Fn<string>, Positional {
    '~slots': [S]
    '~output': string
    return: ToSnakeCase<this['~0']>
  }

  /**
   * Like `SnakeCase`, joined by `-`.
   *
   * @example
   * Call<Strings.KebabCase, 'First Name'> // 'first-name'
   */
  interface KebabCase<S = unset> extends Fn<string>, Positional {
    '~slots': [S]
    '~output': string
    return: ToKebabCase<this['~0']>
  }

  /**
   * Like `SnakeCase`, with a capital in place of each joining `_`.
   *
   * @example
   * Call<Strings.CamelCase, 'MAX_SIZE'> // 'maxSize'
   */
  interface CamelCase<S = unset> extends Fn<string>, Positional {
    '~slots': [S]
    '~output': string
    return: ToCamelCase<this['~0']>
  }

  /**
   * -1, 0 or 1, as A comes before, with or after B in the order of character codes. It is `-1 | 1` if they first
   * differ in two characters that are both past U+04FF, the end of Cyrillic, or if both have over 200,000 characters.
   * A lone type argument is B.
   *
   * @example
   * Call<Strings.Compare<'b'>, 'a'> // -1
   */
  interface Compare<A extends Slot<string> = unset, B extends Slot<string> = unset>
    extends Fn<string, string>, Positional {
    '~slots': Flipped<A, B>
    '~output': -1 | 0 | 1
    return: CompareStrings<this['~0'], this['~1']>
  }

  /**
   * Whether A and B are the same string.
   *
   * @example
   * Call<Strings.Equal<'a'>, 'a'> // true
   * Call<Strings.Equal<'a'>, string> // boolean
   */
  interface Equal<A extends Slot<string> = unset, B extends Slot<string> = unset>
    extends Fn<string, string>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsSameText<this['~0'], this['~1']>
  }

  /**
   * Whether A and B are different strings.
   *
   * @example
   * Call<Strings.NotEqual<'a'>, 'b'> // true
   */
  interface NotEqual<A extends Slot<string> = unset, B extends Slot<string> = unset>
    extends Fn<string, string>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: Negation<IsSameText<this['~0'], this['~1']>>
  }

  /**
   * Whether A < B, by `Compare`. A lone type argument is B.
   *
   * @example
   * Call<Strings.LessThan<'b'>, 'a'> // true
   */
  interface LessThan<A extends Slot<string> = unset, B extends Slot<string> = unset>
    extends Fn<string, string>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsOrder<CompareStrings<this['~0'], this['~1']>, -1>
  }

  /**
   * Whether A ≤ B, by `Compare`. A lone type argument is B.
   *
   * @example
   * Call<Strings.LessThanOrEqual<'a'>, 'a'> // true
   */
  interface LessThanOrEqual<A extends Slot<string> = unset, B extends Slot<string> = unset>
    extends Fn<string, string>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsOrder<CompareStrings<this['~0'], this['~1']>, -1 | 0>
  }

  /**
   * Whether A > B, by `Compare`. A lone type argument is B.
   *
   * @example
   * Call<Strings.GreaterThan<'b'>, 'a'> // false
   */
  interface GreaterThan<A extends Slot<string> = unset, B extends Slot<string> = unset>
    extends Fn<string, string>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsOrder<CompareStrings<this['~0'], this['~1']>, 1>
  }

  /**
   * Whether A ≥ B, by `Compare`. A lone type argument is B.
   *
   * @example
   * Call<Strings.GreaterThanOrEqual<'a'>, 'b'> // true
   */
  interface GreaterThanOrEqual<A extends Slot<string> = unset, B extends Slot<string> = unset>
    extends Fn<string, string>, Positional {
    '~slots': Flipped<A, B>
    '~output': boolean
    return: IsOrder<CompareStrings<this['~0'], this['~1']>, 0 | 1>
  }

  /**
   * Whether a regular expression, written as `'/body/flags'`, matches somewhere in S: what `RegExp` answers under the
   * flag `u`, in linear time. A pattern with lookaround, a back-reference or a flag but `i m s u` is a `Misfit`.
   *
   * @example
   * Call<Strings.Matches<'/^#[0-9a-f]{6}$/i'>, '#00FF7F'> // true
   * Call<Strings.Matches<'/^\\d+$/'>, string> // boolean
   */
  interface Matches<Pattern extends Slot<string> = unset, S = unset> extends Fn<string, string>, Positional {
    '~slots': [Pattern, S]
    '~output': boolean
    return: MatchesPattern<Matches<this['~0']>, this['~0'], this['~1']>
  }

  /**
   * A deterministic finite automaton over characters, for `DFAAccepts`.
   *
   * @example
   * type OnlyAs = { startState: 'on'; acceptStates: 'on'; transitions: { on: { a: 'on' } } }
   * Call<Booleans.Extends<Strings.DFA>, OnlyAs> // true
   */
  interface DFA extends Automaton {}

  /**
   * Whether S leads the automaton from its start to an accepting state.
   *
   * @example
   * type OddLength = { startState: 'even'; acceptStates: 'odd'; transitions: { even: { '': 'odd' }; odd: { '': 'even' } } }
   * Call<Strings.DFAAccepts<OddLength>, 'abc'> // true
   */
  interface DFAAccepts<Dfa extends Slot<DFA> = unset, S = unset> extends Fn<DFA, string>, Positional {
    '~slots': [Dfa, S]
    '~output': boolean
    return: AcceptedBy<this['~0'], this['~1']>
  }

  /**
   * One of the 52 ASCII letters.
   *
   * @example
   * Call<Booleans.Extends<Strings.AlphaChar>, 'q'> // true
   */
  type AlphaChar = Letter

  /**
   * One decimal digit.
   *
   * @example
   * Call<Booleans.Extends<Strings.NumChar>, '7'> // true
   */
  type NumChar = Digit

  /**
   * One ASCII letter or decimal digit.
   *
   * @example
   * Call<Booleans.Extends<Strings.AlphaNumChar>, '_'> // false
   */
  type AlphaNumChar = Letter | Digit

  /**
   * Whether S has only ASCII letters, or is empty.
   *
   * @example
   * Call<Strings.IsAlpha, ''> // true
   */
  type IsAlpha<S = unset> = Matches<'/^[a-zA-Z]*$/', S>

  /**
   * Whether S is one or more ASCII letters.
   *
   * @example
   * Call<Strings.IsNonEmptyAlpha, ''> // false
   */
  type IsNonEmptyAlpha<S = unset> = Matches<'/^[a-zA-Z]+$/', S>

  /**
   * Whether S has only ASCII letters and digits, or is empty.
   *
   * @example
   * Call<Strings.IsAlphaNum, 'r2d2'> // true
   */
  type IsAlphaNum<S = unset> = Matches<'/^[a-zA-Z\\d]*$/', S>

  /**
   * Whether S is one or more ASCII letters and digits.
   *
   * @example
   * Call<Strings.IsNonEmptyAlphaNum, 'r2-d2'> // false
   */
  type IsNonEmptyAlphaNum<S = unset> = Matches<'/^[a-zA-Z\\d]+$/', S>

  /**
   * Whether S is one or more digits.
   *
   * @example
   * Call<Strings.IsDirectInt, '007'> // true
   */
  type IsDirectInt<S = unset> = Matches<'/^\\d+$/', S>

  /**
   * Whether S is digits, with or without an exponent.
   *
   * @example
   * Call<Strings.IsUnsignedIntDecimal, '12e+3'> // true
   */
  type IsUnsignedIntDecimal<S = unset> = Matches<'/^\\d+([eE][+-]?\\d+)?$/', S>

  /**
   * Like `IsUnsignedIntDecimal`, and a sign may come first.
   *
   * @example
   * Call<Strings.IsIntDecimal, '-12e+3'> // true
   */
  type IsIntDecimal<S = unset> = Matches<'/^[+-]?\\d+([eE][+-]?\\d+)?$/', S>

  /**
   * Whether S is an email address, by HTML's rule for an email input.
   *
   * @example
   * Call<Strings.IsEmail, 'first.last@mail.example'> // true
   */
  type IsEmail<S = unset> = Matches<EmailPattern, S>
}
