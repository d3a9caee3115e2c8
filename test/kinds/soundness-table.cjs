// Every widening function, crossed with every variance and every awkward step. Each cell is an exact type or a refusal.

const usage = { out: 'X', in: '(x: X) => void', invariant: '(x: X) => X' }

// `p` and `q` are two arguments that overlap in `both`. `widest` is what `unknown` becomes under the constraint.
const words = { p: `'a' | 'b'`, q: `'b' | 'c'`, both: `'b'` }
const numbers = { p: '1 | 2', q: '2 | 3', both: '2' }
const errors = { p: 'Missing', q: 'Broken' }
const entries = {
  plain: { ...words, constraint: 'unknown', entry: 'Second', widest: 'unknown', free: 'H.Unconstrained' },
  string: { ...words, constraint: 'string', entry: 'Second & string', widest: 'string', free: 'string' },
  number: { ...numbers, constraint: 'number', entry: 'Second & number', widest: 'number', free: 'number' },
  extracted: { ...errors, constraint: 'Error', entry: 'Extract<Second, Error>', widest: 'any' },
  constrained: { ...errors, constraint: 'Error', entry: 'H.TypeParams.Constrained<Second, Error>', widest: 'Error' },
}

const constructors = [
  ...['out', 'in', 'invariant'].flatMap((variance) => [
    [variance, 'plain', 'union'],
    [variance, 'plain', 'record'],
    [variance, 'string', 'union'],
  ]),
  ['invariant', 'number', 'record'],
  ['out', 'extracted', 'union'],
  ['out', 'constrained', 'record'],
].map(([variance, entry, shape]) => ({ name: `${variance}_${entry}_${shape}`, variance, shape, ...entries[entry] }))

// A step has `args`, its arguments in the slot under test. `untold` is for `any`, and a step with neither is no value.
const stepsOf = ({ name, variance, shape, p, q, constraint }) => {
  const isPlain = constraint === 'unknown'
  const agreeing = variance !== 'invariant' ? q : isPlain ? 'H.Unconstrained' : p
  return {
    any: { type: 'any', args: [], untold: true, result: 'unknown' },
    unknown: { type: 'unknown' },
    never: { type: 'never', args: [], result: 'never' },
    ...(shape === 'union' && { 'a narrowed case': { type: 'Go<string>', args: [], result: 'string' } }),
    'a union that agrees': {
      type: `${name}<${p}, string> | ${name}<${agreeing}, null>`,
      args: variance === 'invariant' ? [p] : [p, q],
      result: 'string | null',
    },
    ...(variance === 'invariant' && {
      'a union that conflicts': { type: `${name}<${p}, string> | ${name}<${q}, null>`, args: [p, q], result: '' },
    }),
    'another argument': { type: `${name}<${q}, string>`, args: [q], result: 'string' },
    ...(!isPlain && {
      'the constraint': { type: `${name}<${constraint}, string>`, args: [constraint], result: 'string' },
    }),
  }
}

/** The joined argument, or `undefined` if the steps must be refused. */
const joined = ({ variance, constraint, widest, free, both }, args, untold) => {
  const distinct = [...new Set(args)]
  const narrow = distinct.filter((each) => each !== constraint)
  if (variance === 'out') return untold ? widest : [...distinct, 'never'].join(' | ')
  if (variance === 'in') return narrow.length > 1 ? both : (narrow[0] ?? widest)
  return distinct.length > 1 ? undefined : (distinct[0] ?? (untold ? widest : free))
}

// `$base` is an ordinary value, of `number`. In a result, `$A` is the result of `$step`.
const calls = {
  'flatMap, after': ['H.flatMap($M)(() => $step, $base)', '$A'],
  'flatMap, before': ['H.flatMap($M)(() => $base, $step)', 'number'],
  'tap, after': ['H.tap($M)(() => $step, $base)', 'number'],
  'tap, before': ['H.tap($M)(() => $base, $step)', '$A'],
  'kleisli, after': ['H.kleisli($M)((_: 0) => $base, () => $step)(0)', '$A'],
  'kleisli, before': ['H.kleisli($M)((_: 0) => $step, () => $base)(0)', 'number'],
  flatten: ['H.flatten($M)($M.map(() => $step, $base))', '$A'],
  'all, of a tuple': ['H.all($M)([$base, $step])', '[number, $A]'],
  'all, of a record': ['H.all($M)({ step: $step })', '{ step: $A }'],
  gen: ['H.gen($M)(function* ($) { yield* $($base); return { a: yield* $($step) } })', '{ a: $A }'],
  traverse: ['H.traverse(array, $M)(() => $step, [0])', '($A)[]'],
  'the traverse method': ['array.traverse($M, () => $step, [0])', '($A)[]'],
  sequence: ['H.sequence(array, $M)(listOf<typeof $step>())', '($A)[]'],
  filter: ['H.filter($M)(() => true, $step)', '$A'],
  ensure: ['H.ensure($M)(() => true, () => 0, $step)', '$A'],
  mapLeft: ['H.mapLeft($M)(() => 0, $step)', '$A'],
  'orElse, after': ['H.orElse($M)(() => $step, $base)', 'number | $A'],
  'orElse, before': ['H.orElse($M)(() => $base, $step)', 'number | $A'],
  'recover, after': ['$widening.recover(() => $step, $base)', 'number | $A'],
  'bracket, acquire': ['H.bracket($M)($step, () => $base, () => $base)', 'number'],
  'bracket, use': ['H.bracket($M)($base, () => $step, () => $base)', '$A'],
  'bracket, release': ['H.bracket($M)($base, () => $base, () => $step)', 'number'],
  'piped flatMap, after': ['H.pipe($base, $P.flatMap(() => $step))', '$A'],
  'piped flatMap, before': ['H.pipe($step, $P.flatMap((_: unknown) => $base))', 'number'],
  'piped tap, after': ['H.pipe($base, $P.tap(() => $step))', 'number'],
  'piped tap, before': ['H.pipe($step, $P.tap((_: unknown) => $base))', '$A'],
  'piped flatten': ['H.pipe($M.map(() => $step, $base), $P.flatten)', '$A'],
  'piped traverse': ['H.pipe([0], H.pipeable(array).traverse($M)(() => $step))', '($A)[]'],
  'piped mapLeft': ['H.pipe($step, $P.mapLeft(() => 0))', '$A'],
  'piped orElse, after': ['H.pipe($base, $P.orElse(() => $step))', 'number | $A'],
  'piped orElse, before': ['H.pipe($step, $P.orElse(() => $base))', 'number | $A'],
  'piped recover, after': ['H.pipe($base, $P.recover(() => $step))', 'number | $A'],
  'piped recover, before': ['H.pipe($step, $P.recover(() => $base))', 'number | $A'],
}

const cell = (constructor, [stepName, step], index, [callName, [call, result]]) => {
  const { name, p } = constructor
  const argument = step.args && joined(constructor, call.includes('$base') ? [p, ...step.args] : step.args, step.untold)
  const expression = call.replace(
    /\$(M|P|widening|base|step)\b/g,
    (_, word) => `${name}_${word}${word === 'step' ? index : ''}`,
  )
  const label = `// ${name}; ${callName}; ${stepName}`
  // The method checks its callback against one type, which an unconstrained case does not fit.
  const isBeyondMethod = callName === 'the traverse method' && step.type.includes('Unconstrained')
  if (!argument || isBeyondMethod) return `// @ts-expect-error\n${expression} ${label}`
  return `typeOf(${expression}).is<${name}<${argument}, ${result.replaceAll('$A', step.result)}>>() ${label}`
}

const sectionOf = (constructor) => {
  const { name, variance, shape, constraint, entry, p } = constructor
  const steps = Object.entries(stepsOf(constructor))
  const body = shape === 'union' ? `{ tag: 'stop'; x: ${usage[variance]} } | Go<A>` : `{ x: ${usage[variance]}; a: A }`
  return [
    `type ${name}<X extends ${constraint}, A> = ${body}`,
    `declare module 'hkt-land' { interface Hkts<Params> {`,
    `  ${name}: ${name}<${entry.replace('Second', 'H.TypeParams.Second<Params>')}, H.TypeParams.First<Params>>`,
    `} }`,
    // The error is pinned, so that the slot under test is joined like any other.
    `declare const ${name}_M: H.MonadError<'${name}', [0]> & H.Filterable<'${name}'>`,
    `const ${name}_P = H.pipeable(${name}_M)`,
    `declare const ${name}_widening: WideningMonadError<'${name}', [0]>`,
    `declare const ${name}_base: ${name}<${p}, number>`,
    ...steps.map(([, { type }], index) => `declare const ${name}_step${index}: ${type}`),
    ...steps.flatMap((step, index) => Object.entries(calls).map((call) => cell(constructor, step, index, call))),
  ]
}

module.exports = [
  `import * as H from 'hkt-land'`,
  `import type { WideningMonadError } from 'hkt-land/internal'`,
  `import { array } from 'hkt-land/instances'`,
  `import { typeOf } from '../../test/types/exact'`,
  `type Go<A> = { tag: 'go'; a: A }`,
  `interface Missing extends Error { missing: true }`,
  `interface Broken extends Error { broken: true }`,
  `declare const listOf: <Item>() => Item[]`,
  ...constructors.flatMap(sectionOf),
].join('\n')
