import bundle from '../../test/cost/bundle.cjs'
import { count, table } from '../support/table.js'

const row = (name, contents) => [name, count(bundle(contents).bytes)]

table('Minified size', [
  ['Bundle', 'Bytes'],
  row('deriveMonad and lift2', `export { deriveMonad, lift2 } from 'hkt-land'`),
  row('either and flatMap', `export { flatMap } from 'hkt-land'; export { either } from 'hkt-land/data'`),
  row('All of hkt-land/data', `export * from 'hkt-land/data'`),
  row('All of hkt-land/layers', `export * from 'hkt-land/layers'`),
  row('All of hkt-land', `export * from 'hkt-land'`),
])
