import { join } from 'node:path'
import { outputOf } from '../support/run'

/** By entry point, each name that its built declarations export, as `{ name, isValue, documented }`. */
export const exportsOfEachEntry = () => JSON.parse(outputOf(process.execPath, [join(__dirname, 'list-exports.cjs')]))

export const labelOf = ({ name, isValue }) => (isValue ? name : `type ${name}`)
