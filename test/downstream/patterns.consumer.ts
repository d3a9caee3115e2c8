import { typeOf } from './exact.js'
import { core, isEmail, matcher, onlyAs } from './patterns.library.js'

declare const nested: [[1]]

typeOf(core(nested)).is<1>()
typeOf(isEmail('a@b')).is<true>()
typeOf(matcher('/^a+$/')('ab')).is<false>()
typeOf(onlyAs('aa')).is<true>()
// @ts-expect-error the answer is exact
typeOf(onlyAs('ab')).is<boolean>()
