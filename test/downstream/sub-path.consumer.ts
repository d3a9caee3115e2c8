import { typeOf } from './exact.js'
import { list, log } from './sub-path.library.js'

typeOf(list.map(String, [1])).is<string[]>()
typeOf(log.empty()).is<string[]>()
// @ts-expect-error the elements keep their type
log.concat([1], [])
