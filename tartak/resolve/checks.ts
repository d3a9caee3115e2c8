// The rules that a single node must keep.
import { problems, type Problem } from '../diagnostics/catalogue'
import type { nearest } from '../diagnostics/nearest'
import { methods, signatureOf, type Method } from '../methods'
import type { Lambda, MethodCall, ObjectLiteral, Tuple } from '../syntax/tree'
import { requiredCount } from './bindings'

interface Reporter {
  report(problem: Problem): void
  nearest: typeof nearest
}

/** What JavaScript calls the methods that have another name here. */
const javaScriptNames = new Map([
  ['toUpperCase', 'uppercase'],
  ['toLowerCase', 'lowercase'],
  ['trimStart', 'trimLeft'],
  ['trimEnd', 'trimRight'],
  ['replaceAll', 'replace'],
  ['flat', 'flatten'],
  ['push', 'append'],
  ['unshift', 'prepend'],
])

const counted = (least: number, most: number): string =>
  least < most ? `${least} or ${most} arguments` : most === 1 ? '1 argument' : `${most || 'no'} arguments`

export const checkMethod = ({ name, args }: MethodCall, method: Method | undefined, reporter: Reporter): void => {
  if (!method) {
    const near = javaScriptNames.get(name.text) ?? reporter.nearest(name.text, methods.keys())
    return reporter.report(problems.unknownMethod(name, name.text, near))
  }
  const most = method.parameters.length
  const least = method.parameters.filter((each) => !each.endsWith('?')).length
  if (args.length < least || args.length > most)
    reporter.report(problems.argumentCount(name, signatureOf(method), counted(least, most), args.length))
}

export const checkParameters = (lambda: Lambda, reporter: Reporter): void => {
  const seen = new Set<string>()
  const required = requiredCount(lambda)
  lambda.parameters.forEach(({ name, isOptional, default: fallback }, index) => {
    if (seen.has(name.text) && name.text !== '_') reporter.report(problems.duplicate(name, name.text))
    if (index < required && (isOptional || fallback)) reporter.report(problems.uselessDefault(name, name.text))
    seen.add(name.text)
  })
}

export const checkItems = ({ items }: Tuple, reporter: Reporter): void => {
  const firstOptional = items.findIndex((item) => item.isOptional)
  const late =
    firstOptional < 0 ? undefined : items.slice(firstOptional).find((item) => !item.isOptional && !item.isSpread)
  if (late) reporter.report(problems.itemAfterOptional(late))
}

export const checkKeys = ({ properties }: ObjectLiteral, reporter: Reporter): void => {
  const seen = new Set<string>()
  for (const { key } of properties) {
    if (key.kind !== 'literal') continue
    const text = String(key.value)
    if (seen.has(text)) reporter.report(problems.duplicateKey(key, JSON.stringify(text)))
    seen.add(text)
  }
}
