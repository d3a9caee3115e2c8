import { buildGrammars, costs, limits } from '../parse/compile-time.js'
import { growth, speeds } from '../parse/run-time.js'

buildGrammars()
await speeds()
growth()
costs()
limits()
