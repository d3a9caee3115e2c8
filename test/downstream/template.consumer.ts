import { exact, typeOf } from './exact.js'
import * as library from './template.library.js'

type Values<Template extends (values: never) => string> = Parameters<Template>[0]
const valuesOf = <Template extends (values: never) => string>(_: Template) => typeOf<Values<Template>>(undefined!)

type Inbox = { user: { name: string }; n: number; note?: string | null | undefined }
valuesOf(library.inbox).is<Inbox>()
valuesOf(library.german).is<Inbox>()
valuesOf(library.translate('')).is<Inbox>()
typeOf(library.parameters[0]?.optional).is<boolean>()
valuesOf(library.make('{{a#date}}')).is<{ a: Date }>()
valuesOf(library.makeOne('{{a}}')).is<{ a: string }>()
valuesOf(library.html('{{a#number}}')).is<{ a: number }>()
valuesOf(library.makeWith(library.templateFn, '{{a#list}}')).is<{ a: string[] }>()
valuesOf(library.specialised<'{{b}}'>()('{{b}}')).is<{ b: string }>()
typeOf(library.rows(library.inbox)).is<(all: Inbox[]) => string[]>()
typeOf(library.onlyTemplateErrors(0)?.line).is<number | undefined>()
// @ts-expect-error n is a number
library.inbox({ user: { name: '' }, n: '' })
// @ts-expect-error a string has no iso
library.html('{{a|iso}}')

typeOf(library.numberType.parseValue('1')).is<number>()
typeOf(library.stringOperations.length.returnType).is<'number'>()
typeOf(library.numberOperations.plural.key).is<'plural'>()
typeOf(library.pair).is<readonly [{ readonly key: 'by'; readonly type: 'number' }]>()
typeOf(library.someTypes.types.list.parseValue('')).is<string[]>()
typeOf(library.addType('big', { parseValue: BigInt, validator: () => true }).types.big.key).is<'big'>()
typeOf(library.types.string.isDefault).is<true>()
typeOf(library.schema.list.at.returnType).is<'string'>()
valuesOf(library.templateFn('{{a#list|at(0)|length|plural(other: #)}}')).is<{ a: string[] }>()
valuesOf(library.builder.add('list', library.counting).build().templateFn('{{a#list|size|abs}}')).is<{ a: string[] }>()
const joining = library.add('list', (b) =>
  library.adderOf(b)({ key: 'join', args: [], operation: (list) => list.join() }),
)
typeOf(joining.operation.list.join.key).is<'join'>()
exact<Parameters<typeof library.marking.templateFn<'{{a|iso}}'>>[0], "[Error:Didn't expect Operation Key |iso|.]">()
// @ts-expect-error at needs a number
library.templateFn('{{a#list|at(first)}}')
// @ts-expect-error plural has no such case
library.templateFn('{{a#number|plural(some: x, other: y)}}')

const flagged = library.engineOf(library.withFlag(library.types), library.schema)
valuesOf(flagged.templateFn('{{a#flag}}{{b|trim}}')).is<{ a: boolean; b: string }>()
valuesOf(library.addingNothing(library.types, 'list').build().templateFn('{{a}}')).is<{ a: string }>()
