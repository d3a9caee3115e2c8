// For each public Fn, three modules that use it in generic code. The uses come from the example in its doc comment:
// one part of the call at a time becomes the type parameter X, so putting that part back must give the same result.
const ts = require('typescript')
const { importAll, publicTypes } = require('./public-types.cjs')

const parse = (type) => ts.createSourceFile('', `type _ = ${type}`, ts.ScriptTarget.Latest, true).statements[0].type

const isCall = (type) => /^(Call|\$)</.test(type)

const firstLiteralIn = (node) =>
  ts.forEachChild(node, (child) => (ts.isLiteralTypeNode(child) ? child : firstLiteralIn(child)))

/** Beside one, a field cannot be of just any type. */
const hasIndexSignature = (node) => node.members?.some(ts.isIndexSignatureDeclaration)

/** The call, with X in the place of the node. What stands in a slot has to meet a constraint. */
const generalised = (call, node, isInSlot) => {
  const [text, start] = [call.getSourceFile().text, call.getStart()]
  return {
    type: `${text.slice(start, node.getStart())}X${text.slice(node.end)}`,
    bound: isInSlot ? node.getText() : 'unknown',
    argument: node.getText(),
  }
}

const usesOfCall = (call) => {
  const [fn, ...args] = call.typeArguments
  const within = (parts, isInSlot) =>
    parts.flatMap((part) =>
      [part, hasIndexSignature(part) ? undefined : firstLiteralIn(part)]
        .filter(Boolean)
        .map((node) => generalised(call, node, isInSlot)),
    )
  // What an open function gives is unknown, and so cannot be called in turn.
  const slots = fn.typeArguments?.slice(isCall(fn.getText()) ? 1 : 0) ?? []
  const direct = [...within(slots, true), ...within(args, false)]
  const piped = args.length === 1 ? within(args, false) : []
  const asPipe = (use) => ({ ...use, type: `Pipe<${parse(use.type).typeArguments[1].getText()}, [${fn.getText()}]>` })
  return [...direct, ...piped.map(asPipe)]
}

/** Whatever the function takes, it is also given these, in the place of its last argument. Many are misfits. */
const shapes = ['X', '[X]', 'Wrapped<X>']

const usesOf = ({ name, claims }) => {
  const [type, result] = claims.find(([type]) => isCall(type)) ?? []
  if (!type) throw new Error(`The example of ${name} has no call of it`)
  const call = parse(type)
  const leading = call.typeArguments.slice(0, Math.max(1, call.typeArguments.length - 1)).map((node) => node.getText())
  return {
    aliases: [`type Given<Data> = Call<${leading.join(', ')}, Data>`],
    uses: [
      ...usesOfCall(call).map((use) => ({ ...use, result })),
      ...[type, leading[0]].map((known) => ({ type: known, bound: 'unknown', argument: '1' })),
      ...shapes.map((shape) => ({ type: `Given<${shape}>`, bound: 'unknown', argument: '1' })),
    ],
  }
}

/** A few of the uses, for the slower compilers: one that waits, one in a pipe, and one that starts. */
const chief = (uses) =>
  ['Given<X>', 'Pipe<X', 'Given<[X]>'].flatMap((start) => uses.find(({ type }) => type.startsWith(start)) ?? [])

const modulesOf = (fn, isBrief) => {
  const { aliases, uses: all } = usesOf(fn)
  const uses = isBrief ? chief(all) : all
  const each = (lines) => uses.flatMap((use, n) => lines({ ...use, n, X: `X extends ${use.bound}` }))
  const declared = [importAll, ...fn.declarations.map((line) => `export ${line}`), ...aliases]
  const files = {
    // To infer from a class, or to compare two uses of an interface, the compiler measures the variance of X.
    members: [
      ...declared,
      `export interface Wrapped<X> { the_data: X; list: X[] }`,
      `import { exact, typeOf } from '../exact.js'`,
      ...each(({ n, X, type, bound, argument }) => [
        `declare class Model${n}<${X}> { row: X; result(): ${type} }`,
        `declare const rowOf${n}: <${X}>(model: Model${n}<X>) => X`,
        `typeOf(rowOf${n}(new Model${n}<${argument}>())).is<${argument}>()`,
        `interface Box${n}<${X}> { result: ${type} }`,
        `exact<Box${n}<${argument}> extends Box${n}<${bound}> ? 1 : 0, ` +
          `[Box${n}<${argument}>['result']] extends [Box${n}<${bound}>['result']] ? 1 : 0>()`,
        `export declare const make${n}: <${X}>() => ${type}`,
      ]),
    ],
    library: [
      importAll,
      `import * as members from './members.js'`,
      ...fn.declarations.map((line) => `import type { ${/^\w+ (\w+)/.exec(line)[1]} } from './members.js'`),
      ...each(({ n, X }) => `export const use${n} = <${X}>() => members.make${n}<X>()`),
    ],
    consumer: [
      ...declared.slice(0, -aliases.length),
      `import { typeOf } from '../exact.js'`,
      `import * as library from '../out/${fn.name}/library.js'`,
      `import * as members from '../out/${fn.name}/members.js'`,
      ...each(({ n, argument, result = `ReturnType<typeof members.make${n}<${argument}>>` }) => [
        `typeOf(library.use${n}<${argument}>()).is<${result}>()`,
      ]),
    ],
  }
  return Object.fromEntries(Object.entries(files).map(([file, lines]) => [file, lines.join('\n')]))
}

module.exports = (isBrief) =>
  publicTypes.filter(({ isFn }) => isFn).map((fn) => ({ name: fn.name, ...modulesOf(fn, isBrief) }))
