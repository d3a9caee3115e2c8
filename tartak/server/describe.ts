// What hover and completion say of a name, with no help from TypeScript.
import { functionOf, type Binding } from '../resolve/bindings'
import type { Module } from '../resolve/modules'
import type { Definition, Lambda, Parameter, Span } from '../syntax/tree'

export interface Description {
  /** As in `type add(a, b = 1)` or `let total`. */
  heading: string
  isFunction: boolean
  doc?: string
}

/** A part of a file's text, on one line. */
export const excerpt = ({ start, end }: Span, { text }: Module): string =>
  text
    .slice(start, end)
    .replace(/[\r\n]\s*/g, ' ')
    .trim()

const parameterText = ({ name, isOptional, annotation, default: fallback }: Parameter, module: Module): string =>
  name.text +
  (isOptional ? '?' : '') +
  (annotation ? `: ${excerpt(annotation, module)}` : '') +
  (fallback ? ` = ${excerpt(fallback, module)}` : '')

const headed = (start: string, lambda: Lambda | undefined, module: Module, doc: string | undefined): Description => ({
  heading: lambda ? `${start}(${lambda.parameters.map((each) => parameterText(each, module)).join(', ')})` : start,
  isFunction: lambda !== undefined,
  doc,
})

export const describeDefinition = (definition: Definition, module: Module): Description =>
  headed(`type ${definition.name.text}`, functionOf(definition), module, definition.doc)

export const describe = (binding: Binding, module: Module): Description => {
  const { text } = binding.name
  switch (binding.kind) {
    case 'definition':
      return describeDefinition(binding.definition, module)
    case 'import':
      return describeDefinition(binding.definition, binding.module)
    case 'let': {
      const { value, doc } = binding.statement
      return headed(`let ${text}`, value.kind === 'lambda' ? value : undefined, module, doc)
    }
    case 'foreign':
      return { heading: `import { ${text} } from ${excerpt(binding.statement.path, module)}`, isFunction: false }
    case 'parameter': {
      const parameter = binding.owner?.parameters.find(({ name }) => name === binding.name)
      return { heading: `(parameter) ${parameter ? parameterText(parameter, module) : text}`, isFunction: false }
    }
    case 'infer':
      return { heading: `infer ${text}`, isFunction: false }
    case 'key':
      return { heading: `(key) ${text}`, isFunction: false }
  }
}
