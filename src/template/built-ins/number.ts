import { byKey, chooseCase, definerFor, numberArg } from './define'
import { isNumeral } from './types'

/** Remembers an Intl object for each locale, since making one costs far more than using it. */
const perLocale = <Made>(make: (locale: string) => Made): ((locale: string) => Made) => {
  const made = new Map<string, Made>()
  return (locale) => {
    // Locales may come from requests, and there is no end of well-formed ones.
    if (made.size > 500) made.clear()
    const found = made.get(locale) ?? make(locale)
    made.set(locale, found)
    return found
  }
}

const formatIn = perLocale((locale) => new Intl.NumberFormat(locale))

type Category = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other'

const isCount = (label: string): label is Category | `${number}` =>
  /^(zero|one|two|few|many|other)$/.test(label) || isNumeral(label)

const byCount = (type: Intl.PluralRuleType) => {
  const rulesIn = perLocale((locale) => new Intl.PluralRules(locale, { type }))
  return (n: number, cases: ReadonlyMap<string, string>, { locale }: { readonly locale: string }): string => {
    const label = [...cases.keys()].find((exact) => +exact === n) ?? rulesIn(locale).select(n)
    return chooseCase(cases, label).replace(/##?/g, (signs) => (signs === '#' ? formatIn(locale).format(n) : '#'))
  }
}

// prettier-ignore
const unary = [
  'sqrt', 'cbrt', 'abs', 'sign', 'ceil', 'floor', 'round', 'trunc', 'fround', 'clz32', 'random',
  'exp', 'expm1', 'log10', 'log2', 'log1p',
] as const
const trigonometric = (['sin', 'cos', 'tan'] as const).flatMap((f) => [f, `a${f}`, `${f}h`, `a${f}h`] as const)

const define = definerFor<number>()

export const numberOperations = {
  ...define(
    'number',
    [],
    byKey([...unary, ...trigonometric], (name) => Math[name]),
  ),
  ...define('number', [], { valueOf: Number, square: (n) => n * n }),
  ...define('number', [numberArg('value')], {
    add: (n, { value }) => n + value,
    subtract: (n, { value }) => n - value,
    multiply: (n, { value }) => n * value,
    divide: (n, { value }) => n / value,
    root: (n, { value }) => n ** (1 / value),
    power: (n, { value }) => n ** value,
    log: (n, { value }) => {
      // The quotient alone gives 2.9999999999999996 for 1000 to base 10.
      const quotient = Math.log(n) / Math.log(value)
      return value ** Math.round(quotient) === n ? Math.round(quotient) : quotient
    },
  }),
  ...define(
    'number',
    [numberArg('value')],
    byKey(
      ['atan2', 'hypot', 'imul', 'max', 'min'],
      (name) =>
        (n, { value }) =>
          Math[name](n, value),
    ),
  ),
  ...define(
    'string',
    [numberArg('fractionDigits')],
    byKey(['toFixed', 'toExponential'], (method) => (n, args) => n[method](args.fractionDigits)),
  ),
  ...define('string', [numberArg('precision')], { toPrecision: (n, { precision }) => n.toPrecision(precision) }),
  ...define('string', [numberArg('radix')], { toString: (n, { radix }) => n.toString(radix) }),
  ...define('string', [], { format: (n, _, { locale }) => formatIn(locale).format(n) }),
  ...define(
    'string',
    { allows: isCount, needs: ['other'] },
    { plural: byCount('cardinal'), ordinal: byCount('ordinal') },
  ),
}
