// A router whose handlers are typed by their paths. The type is written in Tartak, in tartak/routes.tartak.
import assert from 'node:assert/strict'
import { exact, typeOf } from './support/exact'
import type { paramsOf } from './tartak/routes.tartak.js'

exact<paramsOf<'/shops/:shop/orders/:id(number)'>, { shop: string; id: number }>()

const patternOf = (path: string): RegExp =>
  new RegExp(
    `^${path.replace(/:(\w+)(?:\((.*?)\))?/g, (_, name, kind = '[^/]+') => `(?<${name}>${kind === 'number' ? '\\d+' : kind})`)}$`,
  )

/** Gives a function that answers the URLs that match the path. */
const route = <Path extends string>(path: Path, handle: (params: paramsOf<Path>) => string) => {
  const read = (name: string, text: string) => (path.includes(`:${name}(number)`) ? Number(text) : text)
  const parse = (url: string): unknown => {
    const found = patternOf(path).exec(url)
    return (
      found && Object.fromEntries(Object.entries(found.groups ?? {}).map(([name, text]) => [name, read(name, text)]))
    )
  }
  const isMatch = (params: unknown): params is paramsOf<Path> => params !== null
  return (url: string) => {
    const params = parse(url)
    return isMatch(params) ? handle(params) : undefined
  }
}

const order = route('/orders/:id(number)/:view(list|grid)', (params) => {
  typeOf(params).is<{ id: number; view: 'list' | 'grid' }>()
  return `order ${params.id + 1} is next, as a ${params.view}`
})

// @ts-expect-error This path has no `id`.
route('/shops/:shop', ({ id }) => id)

assert.equal(order('/orders/41/grid'), 'order 42 is next, as a grid')
assert.equal(order('/orders/41/table'), undefined)
console.log(order('/orders/41/grid'))
