// One grammar of JSON gives the exact type of a literal, and parses any string at run time.
import assert from 'node:assert/strict'
import { parse, parseOrThrow, type Output } from 'hkt-land/parse'
import { json } from './grammars/json'
import { typeOf } from './support/exact'

const settings = parseOrThrow(json, '{ "port": 8080, "hosts": ["a.test", "b.test"], "proxy": null }')

typeOf(settings).is<{ port: 8080; hosts: ['a.test', 'b.test']; proxy: null }>()
assert.deepEqual(settings, { port: 8080, hosts: ['a.test', 'b.test'], proxy: null })

// The error is the same in types and at run time.
const broken = parse(json, '{ "port": 8080\n  "hosts": [] }')

typeOf(broken.message).is<`line 2, column 3: expected ',' or '}' but found '"'`>()
assert.equal(broken.message, `line 2, column 3: expected ',' or '}' but found '"'`)

// @ts-expect-error line 1, column 5: expected a value but found ']'
assert.throws(() => parseOrThrow(json, '[1, ]'), SyntaxError)

// What types cannot work out is wide, and the rest stays exact.
const escaped = parseOrThrow(json, '["caf\\u00e9", 2.50, 2.5]')

typeOf(escaped).is<[`caf${string}`, number, 2.5]>()
assert.deepEqual(escaped, ['café', 2.5, 2.5])

// A string that is known only at run time has the general type, which is recursive.
const leaves = (value: Output<typeof json>): number =>
  typeof value === 'object' && value !== null
    ? Object.values(value).reduce<number>((sum, each) => sum + leaves(each), 0)
    : 1

assert.equal(leaves(parseOrThrow(json, JSON.stringify(settings))), 4)
console.log(settings, broken.message)
