// The reference: what a generated program means, on JavaScript's own values.
import { isDeepStrictEqual } from 'node:util'

const operators = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b + 0,
  '%': (a, b) => (a % b) + 0,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': isDeepStrictEqual,
  '!=': (a, b) => !isDeepStrictEqual(a, b),
}

const methods = {
  length: (x) => x.length,
  sum: (x) => x.reduce(operators['+'], 0),
  reduce: (x, f, start) => x.reduce((result, item) => f(result, item), start),
  join: (x, glue) => x.join(glue),
  uppercase: (x) => x.toUpperCase(),
  slice: (x, start, end) => x.slice(start, end),
  some: (x, f) => x.some((item) => f(item)),
  every: (x, f) => x.every((item) => f(item)),
  map: (x, f) => x.map((item) => f(item)),
  filter: (x, f) => x.filter((item) => f(item)),
  append: (x, item) => [...x, item],
  prepend: (x, item) => [item, ...x],
  concat: (x, list) => [...x, ...list],
  reverse: (x) => x.toReversed(),
  sort: (x) => x.toSorted((a, b) => a - b),
}

const closure =
  ({ parameters, body }, scope, held = []) =>
  (...given) => {
    const args = [...held, ...given]
    if (args.length < parameters.length) return closure({ parameters, body }, scope, args)
    return value(body, { ...scope, ...Object.fromEntries(parameters.map((name, index) => [name, args[index]])) })
  }

/** What a pattern binds, or nothing if it does not match. */
const bindings = (pattern, subject, scope) => {
  if (pattern.kind === 'name' && pattern.text === '_') return {}
  if (pattern.kind === 'infer') return { [pattern.text]: subject }
  if (pattern.items?.[0]?.kind === 'infer') {
    const [first, rest] = pattern.items
    return subject.length > 0 && { [first.text]: subject[0], [rest.value.text]: subject.slice(1) }
  }
  if (pattern.parts?.[0].kind === 'infer') {
    const [before, glue, after] = pattern.parts
    const at = glue ? subject.indexOf(glue) : subject ? 1 : -1
    return at >= 0 && { [before.text]: subject.slice(0, at), [after.text]: subject.slice(at + glue.length) }
  }
  return isDeepStrictEqual(value(pattern, scope), subject) && {}
}

const value = (node, scope) => {
  const of = (inner) => value(inner, scope)
  switch (node.kind) {
    case 'literal':
      return node.value
    case 'name':
      return scope[node.text]
    case 'tuple':
      return node.items.flatMap((item) => (item.kind === 'spread' ? of(item.value) : [of(item)]))
    case 'index':
      return of(node.list)[node.at]
    case 'template':
      return node.parts.map((part) => (typeof part === 'string' ? part : of(part))).join('')
    case 'unary':
      return node.operator === '!' ? !of(node.operand) : 0 - of(node.operand)
    case 'binary':
      if (node.operator === '&&') return of(node.left) && of(node.right)
      if (node.operator === '||') return of(node.left) || of(node.right)
      return operators[node.operator](of(node.left), of(node.right))
    case 'if':
      return of(of(node.test) ? node.then : node.otherwise)
    case 'let':
      return value(node.body, { ...scope, [node.text]: of(node.value) })
    case 'lambda':
      return closure(node, scope)
    case 'call':
      return of(node.callee)(...node.args.map(of))
    case 'method':
      return methods[node.text](of(node.receiver), ...node.args.map(of))
    case 'match': {
      const subject = of(node.subject)
      for (const { pattern, guard, body } of node.arms) {
        const bound = bindings(pattern, subject, scope)
        if (bound && (!guard || value(guard, { ...scope, ...bound }))) return value(body, { ...scope, ...bound })
      }
    }
  }
}

export const interpret = ({ definitions, results }) => {
  const scope = {}
  for (const definition of definitions) scope[definition.text] = closure(definition, scope)
  return results.map((each) => value(each, scope))
}
