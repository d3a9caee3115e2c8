import { randomPrograms } from './generate'
import { interpret } from './interpret'

const levels = { '||': 1, '&&': 2, '==': 3, '!=': 3, '<': 4, '<=': 4, '>': 4, '>=': 4, '+': 5, '-': 5, '*': 6, '%': 6 }
const [prefix, postfix] = [7, 8]

const levelOf = ({ kind, operator }) =>
  kind === 'binary' ? levels[operator] : kind === 'unary' ? prefix : kind === 'if' || kind === 'lambda' ? 0 : postfix

/** With only the parentheses that the grammar needs. */
const print = (node, least = 0) => (levelOf(node) < least ? `(${forms[node.kind](node)})` : forms[node.kind](node))
const printAll = (nodes) => nodes.map((each) => print(each)).join(', ')

const forms = {
  literal: ({ value }) => JSON.stringify(value),
  name: ({ text }) => text,
  infer: ({ text }) => `infer ${text}`,
  spread: ({ value }) => `...${print(value)}`,
  tuple: ({ items }) => `[${printAll(items)}]`,
  index: ({ list, at }) => `${print(list)}[${at}]`,
  template: ({ parts }) =>
    `\`${parts.map((part) => (typeof part === 'string' ? part : `\${${print(part)}}`)).join('')}\``,
  unary: ({ operator, operand }) => `${operator}${print(operand, prefix)}`,
  binary: ({ operator, left, right }) =>
    `${print(left, levels[operator])} ${operator} ${print(right, levels[operator] + 1)}`,
  if: ({ test, then, otherwise }) => `if ${print(test)} then ${print(then)} else ${print(otherwise)}`,
  let: ({ text, value, body }) => `:{ let ${text} = ${print(value)}; ${print(body)} }`,
  lambda: ({ parameters, body }) => `(${parameters.join(', ')}) => ${print(body)}`,
  call: ({ callee, args }) => `${print(callee, postfix)}(${printAll(args)})`,
  method: ({ receiver, text, args }) => `${print(receiver, postfix)}.${text}(${printAll(args)})`,
  match: ({ subject, arms }) => {
    const arm = ({ pattern, guard, body }) => `${print(pattern)}${guard ? ` if ${print(guard)}` : ''} -> ${print(body)}`
    return `match ${print(subject)} { ${arms.map(arm).join(', ')} }`
  },
}

/** Random Tartak files, each of which asserts the answers that the reference interpreter gives. */
export const differentialFiles = (seed, count) =>
  Object.fromEntries(
    randomPrograms(seed, count).map((program, index) => {
      const answers = interpret(program)
      const lines = [
        ...program.definitions.map((each) => `${index % 2 ? 'export ' : ''}type ${each.text} = ${forms.lambda(each)}`),
        '#[test] :{',
        ...program.results.map((each, at) => `  AssertEqual(${print(each)}, ${JSON.stringify(answers[at])})`),
        '}',
      ]
      return [`seed${seed}-${index}.tartak`, lines.join('\n')]
    }),
  )
