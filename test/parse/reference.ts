// The manual's rules as the plainest of parsers: it recurses, tries everything, and shares no code with the machines.
// A part is a function of a run, a place and a scope, and gives `[value, end]`, or nothing if it fails.

const shown = (text) => text.replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t')

const fail = (run, at, name) => {
  if (at > run.at) Object.assign(run, { at, names: [] })
  if (at === run.at && name && !run.names.includes(shown(name))) run.names = [...run.names, shown(name)]
}

const inToken = (scope) => ({ rules: scope.rules, inToken: true })
const skipped = (run, at, scope) => (scope.skip === undefined ? at : many(scope.skip)(run, at, inToken(scope))[1])

const asToken = (part) => (run, at, scope) => {
  const match = part(run, at, scope)
  return match && [match[0], skipped(run, match[1], scope)]
}

const pattern = (body, name) =>
  asToken((run, at) => {
    const found = new RegExp(`^${body}`, 'u').exec(run.input.slice(at))?.[0]
    return found === undefined ? fail(run, at, name) : [found, at + found.length]
  })

const lift = (part) => (typeof part === 'string' ? pattern(part.replace(/[()]/g, '\\$&'), `'${part}'`) : part)
const quiet = (part) => (run, at, scope) => (scope.inToken ? label(part, null) : lift(part))(run, at, scope)

const map = (part, f) => (run, at, scope) => {
  const match = lift(part)(run, at, scope)
  return match && [f(match[0]), match[1]]
}

const seq =
  (...parts) =>
  (run, at, scope) => {
    const values = []
    for (const part of parts) {
      const match = lift(part)(run, at, scope)
      if (!match) return
      values.push(match[0])
      at = match[1]
    }
    return [values, at]
  }

const choice =
  (...parts) =>
  (run, at, scope) =>
    parts.reduce((match, part) => match ?? lift(part)(run, at, scope), undefined) ?? fail(run, at)

const many = (part) => (run, at, scope) => {
  const match = quiet(part)(run, at, scope)
  if (!match || match[1] === at) return [[], at]
  return map(many(part), (later) => [match[0], ...later])(run, match[1], scope)
}

const label = (part, name) => (run, at, scope) => {
  const before = run.at === at ? run.names : []
  const match = lift(part)(run, at, scope)
  if (!match && run.at === at) run.names = before
  return match ?? fail(run, at, name)
}

const succeed = (value) => (_run, at) => [value, at]
const between = (open, part, close) => map(seq(open, part, close), (values) => values[1])
const optional = (part, fallback) => choice(quiet(part), succeed(fallback))
const sepBy1 = (part, separator) =>
  map(seq(part, many(between(separator, part, ''))), ([first, later]) => [first, ...later])

const text = (...parts) =>
  asToken((run, at, scope) => {
    const match = seq(...parts)(run, at, inToken(scope))
    return match && [run.input.slice(at, match[1]), match[1]]
  })

export const reference = {
  ...{ between, choice, label, many, map, optional, sepBy1, seq, succeed, text },
  char: (set) => pattern(`[${set}]`, `[${set}]`),
  chars: (set) => pattern(`[${set}]+`, `[${set}]`),
  many1: (part) => sepBy1(part, ''),
  sepBy: (part, separator) => optional(sepBy1(part, separator), []),
  constant: (part, value) => map(part, () => value),
  number: (...parts) => map(text(...parts), Number),
  join: (part) => map(part, (strings) => strings.join('')),
  record: (part) => map(part, Object.fromEntries),
  token: (part) => asToken((run, at, scope) => lift(part)(run, at, inToken(scope))),
  ref: (name) => (run, at, scope) => lift(scope.rules[name])(run, at, scope),
  not: (part) => (run, at, scope) => (lift(part)({ ...run }, at, scope) ? fail(run, at) : [undefined, at]),
  struct: (...items) =>
    map(seq(...items.map((item) => (Array.isArray(item) ? item[1] : item))), (values) =>
      Object.fromEntries(items.flatMap((item, index) => (Array.isArray(item) ? [[item[0], values[index]]] : []))),
    ),
  infix: (first, operator, later = first) =>
    map(seq(first, many(seq(operator, later))), ([seed, turns]) =>
      turns.reduce((left, [op, right]) => ({ left, op, right }), seed),
    ),
  grammar: (rules, { start, skip }) =>
    asToken((run, at) => lift(rules[start])(run, skipped(run, at, { rules, skip }), { rules, skip })),
}

export const referenceParse = (part, input) => {
  const run = { input, at: 0, names: [] }
  const match = lift(part)(run, 0, {})
  if (match?.[1] === input.length) return { ok: true, value: match[0] }
  if (match) fail(run, match[1], 'end of input')
  const lines = input.slice(0, run.at).split('\n')
  const [line, column, [next]] = [lines.length, [...lines.at(-1)].length + 1, input.slice(run.at)]
  const found = next === undefined ? 'end of input' : `'${shown(next)}'`
  const names = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(run.names)
  const complaint = names ? `expected ${names} but found ${found}` : `unexpected ${found}`
  return { ok: false, line, column, expected: run.names, message: `line ${line}, column ${column}: ${complaint}` }
}
