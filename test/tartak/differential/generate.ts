// Random well-formed programs, as trees. Each expression is made for a sort: a number, a string, a boolean, a tuple of
// numbers, or a function from a number to a number.
import fc from 'fast-check'

/** Few names, so that they often hide each other. One is reserved in TypeScript. */
const names = ['a', 'b', 'c', 'class', 'f0']
const sorts = ['number', 'string', 'boolean', 'list', 'function']

const generate = (random) => {
  const pick = (items) => items[random(items.length)]
  const some = (most, make) => Array.from({ length: random(most + 1) }, make)
  const twoNames = () => {
    const first = pick(names)
    return [first, pick(names.filter((each) => each !== first))]
  }
  const literal = (value) => ({ kind: 'literal', value })
  const name = (text) => ({ kind: 'name', text })
  const infer = (text) => ({ kind: 'infer', text })
  const tuple = (items) => ({ kind: 'tuple', items })
  const binary = (operator, left, right) => ({ kind: 'binary', operator, left, right })
  const call = (callee, ...args) => ({ kind: 'call', callee, args })
  const method = (receiver, text, ...args) => ({ kind: 'method', receiver, text, args })

  /** `scope` gives each name its sort, or the signature of a definition. */
  const expression = (sort, scope, depth) => {
    const of = (wanted, more = {}) => expression(wanted, { ...scope, ...more }, depth - 1 - random(2))
    const lambda = (result, parameters = [pick(names)]) => ({
      kind: 'lambda',
      parameters,
      body: of(result, Object.fromEntries(parameters.map((each) => [each, 'number']))),
    })
    const visible = Object.keys(scope).filter((each) => scope[each] === sort)
    if (depth <= 0) {
      if (visible.length > 0 && random(5) > 0) return name(pick(visible))
      if (sort === 'function') return lambda('number')
      if (sort === 'list') return tuple(some(3, () => of('number')))
      return literal(
        pick({ number: [0, 1, 2, 3, 7, 12], string: ['', 'x', 'ab', 'a-b'], boolean: [true, false] }[sort]),
      )
    }

    const arm = (pattern, bound = {}) => ({
      pattern,
      guard: random(3) === 0 ? of('boolean', bound) : undefined,
      body: of(sort, bound),
    })
    const match = (subject, ...arms) => ({
      kind: 'match',
      subject,
      arms: [...arms, { pattern: name('_'), body: of(sort) }],
    })
    const [x, y] = twoNames()
    const definitions = Object.keys(scope).filter((each) => scope[each].result === sort)
    const definitionCall = (text) => {
      const args = scope[text].parameters.map((each) => (each === 'count' ? literal(random(4)) : of(each)))
      const cut = random(args.length + 1)
      return cut === args.length
        ? call(name(text), ...args)
        : call(call(name(text), ...args.slice(0, cut)), ...args.slice(cut))
    }
    const common = [
      () => ({ kind: 'if', test: of('boolean'), then: of(sort), otherwise: of(sort) }),
      (bound = pick(sorts)) => ({ kind: 'let', text: x, value: of(bound), body: of(sort, { [x]: bound }) }),
      () => match(of('number'), arm(of('number')), arm(infer(x), { [x]: 'number' })),
      () =>
        match(
          of('list'),
          arm(tuple([])),
          arm(tuple([infer(x), { kind: 'spread', value: infer(y) }]), { [x]: 'number', [y]: 'list' }),
        ),
      () =>
        match(
          of('string'),
          arm({ kind: 'template', parts: [infer(x), pick(['', '-']), infer(y)] }, { [x]: 'string', [y]: 'string' }),
        ),
      () => ({ kind: 'index', list: tuple([of(sort), of(sort)]), at: random(2) }),
      () => call(lambda(sort), of('number')),
      ...definitions.flatMap((text) => [() => definitionCall(text), () => definitionCall(text)]),
      ...(scope.recurse?.sort === sort
        ? Array(4).fill(() => call(name('$self'), ...scope.recurse.parameters.map((each) => of(each))))
        : []),
    ]
    const own = {
      number: [
        () => binary(pick(['+', '-', '*']), of('number'), of('number')),
        () => binary(pick(['+', '-']), of('number'), binary('%', of('number'), literal(5))),
        () => ({ kind: 'unary', operator: '-', operand: of('number') }),
        () => call(of('function'), of('number')),
        () => method(of(pick(['list', 'string'])), 'length'),
        () => method(of('list'), 'sum'),
        () => method(of('list'), 'reduce', lambda('number', [x, y]), of('number')),
      ],
      string: [
        () => ({
          kind: 'template',
          parts: [of('string'), pick(['', '-', '$']), of(pick(['number', 'boolean', 'string']))],
        }),
        () => method(of('list'), 'join', of('string')),
        () => method(of('string'), 'uppercase'),
        () => method(of('string'), 'slice', of('number')),
      ],
      boolean: [
        () => binary(pick(['<', '<=', '>', '>=']), of('number'), of('number')),
        (both = pick(['number', 'string', 'list'])) => binary(pick(['==', '!=']), of(both), of(both)),
        () => binary(pick(['&&', '||']), of('boolean'), of('boolean')),
        () => ({ kind: 'unary', operator: '!', operand: of('boolean') }),
        () => method(of('list'), pick(['some', 'every']), lambda('boolean')),
      ],
      list: [
        () => tuple([of('number'), { kind: 'spread', value: of('list') }]),
        () => method(of('list'), 'map', pick([() => lambda('number'), () => of('function')])()),
        () => method(of('list'), 'filter', lambda('boolean')),
        () => method(of('list'), pick(['append', 'prepend']), of('number')),
        () => method(of('list'), 'concat', of('list')),
        () => method(of('list'), 'slice', of('number'), of('number')),
        () => method(of('list'), pick(['reverse', 'sort'])),
      ],
      function: [() => lambda('number'), () => call(lambda('number', [x, y]), of('number'))],
    }[sort]
    return pick(random(2) ? common : own)()
  }

  // A recursive definition counts its first parameter, `n`, down to zero.
  const scope = {}
  const definitions = ['f0', 'f1', 'f2'].map((text) => {
    const [result, parameters] = [pick(sorts), twoNames().filter((each) => each !== text)]
    const signature = parameters.map(() => pick(sorts))
    const inner = { ...scope, ...Object.fromEntries(parameters.map((each, index) => [each, signature[index]])) }
    if (text === 'f0' || random(2)) {
      scope[text] = { parameters: signature, result }
      return { text, parameters, body: expression(result, inner, 3) }
    }
    scope[text] = { parameters: ['count', ...signature], result }
    const step = expression(result, { ...inner, recurse: { sort: result, parameters: signature } }, 3)
    const body = {
      kind: 'if',
      test: binary('==', name('n'), literal(0)),
      then: expression(result, inner, 1),
      otherwise: step,
    }
    const counted = (_key, node) =>
      node?.callee?.text === '$self' ? call(name(text), binary('-', name('n'), literal(1)), ...node.args) : node
    return { text, parameters: ['n', ...parameters], body: JSON.parse(JSON.stringify(body), counted) }
  })
  const run = (text) => {
    const { parameters, result } = scope[text]
    const value = call(
      name(text),
      ...parameters.map((each) => (each === 'count' ? literal(3) : expression(each, scope, 1))),
    )
    return result === 'function' ? call(value, literal(2)) : value
  }
  return { definitions, results: [run('f1'), run('f2'), expression(pick(sorts.slice(0, 4)), scope, 4)] }
}

export const randomPrograms = (seed, count) =>
  fc
    .sample(fc.noBias(fc.infiniteStream(fc.nat())), { seed, numRuns: count })
    .map((stream) => generate((limit) => stream.next().value % limit))
