// Has a compiler check that types give what the run time gives.
import fc from 'fast-check'
import * as combinators from 'hkt-land/parse'
import { compile } from '../support/compile'
import { built, randomGrammars } from './random-grammars'

/** The exact type of a value. */
const typeOf = (value) => {
  if (Array.isArray(value)) return `[${value.map(typeOf).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined'
  return `{ ${Object.entries(value)
    .map(([key, field]) => `${JSON.stringify(key)}: ${typeOf(field)}`)
    .join('; ')} }`
}

/** The compiler's complaints about a program, each with its line. */
export const complaintsAbout = (lines, version) => {
  const program = [
    `import { ${Object.keys(combinators)}, type Action, type Output, type Parse } from 'hkt-land/parse'`,
    `import type { Call, Done, Fn, Loop, Misfit, Next, Strings } from 'hkt-land/fn'`,
    `import { exact } from '../../test/types/exact'`,
    ...lines,
  ]
  const { status, output } = compile({ 'cases.ts': program.join('\n') }, { version })
  if (status === 0) return []
  const withLine = (message) =>
    `${message.slice(0, 400)} ${program[/^cases.ts\((\d+)/.exec(message)?.[1] - 1]?.slice(0, 900)}`
  return output
    .trim()
    .split('\n')
    .filter((message) => !message.startsWith(' '))
    .map(withLine)
}

/** Of the inputs, the two longest that parse and the two that fail furthest on. */
const telling = (part, inputs) => {
  const results = [...new Set(inputs)].map((input) => ({ input, ...combinators.parse(part, input) }))
  const reach = ({ ok, input, line, column }) => (ok ? input.length : 10 * line + column)
  results.sort((a, b) => reach(b) - reach(a))
  return [true, false].flatMap((wanted) => results.filter(({ ok }) => ok === wanted).slice(0, 2))
}

const linesFor = ({ source, inputs }, index) => {
  const name = `g${index}`
  let part
  try {
    part = built(source, combinators)
  } catch (error) {
    if (!/is left-recursive/.test(error.message)) throw error
    return ['// @ts-expect-error left-recursive', source]
  }
  return [
    `const ${name} = ${source}`,
    ...telling(part, inputs).flatMap(({ input, ...result }) => [
      `exact<Parse<typeof ${name}, ${JSON.stringify(input)}>, ${typeOf(result)}>() // ${source}`,
      ...(result.ok ? [`exact<${typeOf(result.value)} extends Output<typeof ${name}> ? 1 : 0, 1>() // ${source}`] : []),
    ]),
  ]
}

/** A program that compiles if types agree with the run time on random grammars: values, errors, and refusals. */
export const grammarCases = (count, seed) => [
  `interface Box extends Fn { return: [this['arg0']] }`,
  `declare const box: Action<Box, unknown>`,
  ...randomGrammars(count, seed).flatMap(linesFor),
]

const atom = fc.constantFrom(
  ...['a', 'b', 'A', '1', ' ', '-', '/', '😀', '.', '\\.', '\\n', '\\d', '\\D', '\\w', '\\W', '\\s', '\\S'],
  ...['[ab]', '[^a]', '[a-c1]', '[^\\d\\s]', '[\\W-]', '[--1]', '[😀b]', '[]', '[^]'],
)
const quantifier = fc.constantFrom('', '', '', '*', '+', '?', '*?', '+?', '??', '{2}', '{0}', '{1,}', '{0,2}', '{1,2}?')
const joined = (parts) => parts.join('')

const { body } = fc.letrec((tie) => ({
  body: fc
    .array(fc.array(tie('term'), { maxLength: 3 }).map(joined), { minLength: 1, maxLength: 2 })
    .map((each) => each.join('|')),
  group: fc.tuple(fc.constantFrom('(', '(?:', '(?<n>'), tie('body'), fc.constant(')')).map(joined),
  term: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: fc.tuple(atom, quantifier).map(joined) },
    fc.constantFrom('^', '$', '\\b', '\\B'),
    fc.tuple(tie('group'), quantifier).map(joined),
  ),
}))

const scramble = fc.string({ unit: fc.constantFrom(...'a1,-()[]{}|*+?^$.', '\\d', '\\-', '\\]'), maxLength: 6 })
const pattern = fc.oneof(
  body,
  body.map((each) => `^(?:${each})$`),
  scramble,
)
const subject = fc.string({ unit: fc.constantFrom(...'aaabA1 -./\n😀'), maxLength: 4 })

/** `RegExp`, tried at the start of each code point. Left to itself, V8 also tries `\B` inside a surrogate pair. */
const matches = (source, flags, text) => {
  const sticky = new RegExp(source, `${flags}uy`)
  return ['', ...text].some((_, count) => {
    sticky.lastIndex = [...text].slice(0, count).join('').length
    return sticky.test(text)
  })
}

/** A program that compiles if `Strings.Matches` agrees with `RegExp` on random patterns, valid or not. */
export const patternCases = (count, seed) => [
  `type Matches<Pattern extends string, S> = Call<Strings.Matches<Pattern>, S>`,
  ...fc
    .sample(
      fc.tuple(
        pattern,
        fc.constantFrom('', '', 'i', 'm', 's', 'ims'),
        fc.array(subject, { minLength: 4, maxLength: 4 }),
      ),
      { seed, numRuns: count },
    )
    .flatMap(([source, flags, texts]) => {
      const type = (text) => `Matches<${JSON.stringify(`/${source}/${flags}`)}, ${JSON.stringify(text)}>`
      try {
        const decidable = flags.includes('i') ? texts.map((text) => text.replaceAll('😀', 'B')) : texts
        return decidable.map((text) => `exact<${type(text)}, ${matches(source, flags, text)}>()`)
      } catch {
        return [`exact<${type('')} extends Misfit ? 1 : 0, 1>()`]
      }
    }),
]
