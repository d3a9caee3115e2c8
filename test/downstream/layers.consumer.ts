import { typeOf } from './exact.js'
import * as library from './layers.library.js'

type Text = { body: string }
type Finished = { body: string; id: number }
const reply = { body: 1 }

typeOf(library.stringify('a')({ a: 1 })).is<{ a: string }>()
typeOf(library.addId(library.textBody(reply))).is<Finished>()
typeOf(library.down(reply)).is<Finished>()
typeOf(library.up(reply)).is<Finished>()
typeOf(library.alone(1)).is<string>()
typeOf(library.wrapped).is<Text>()
typeOf(library.produced.from).is<(innermost: { body: unknown }) => Text>()
// @ts-expect-error a number is no record
library.down(1)

typeOf(library.compose(library.textBody, library.addId)(reply)).is<Finished>()
typeOf(library.start(reply).with(library.down)).is<Finished>()
typeOf(library.wrapper.with(library.textBody)).is<Text>()
typeOf(library.wrapWith(library.textBody)).is<Text>()
typeOf(library.producer.with(library.textBody).from(reply)).is<Text>()
typeOf(library.produceWith(library.textBody).from).is<(innermost: { body: unknown }) => Text>()
// @ts-expect-error the reply is no number
library.wrapWith(library.alone)

typeOf(library.called({ body: 1, a: 1 })).is<{ body: string; a: number }>()
typeOf(library.calledComposed(reply)).is<Finished>()
typeOf(library.wrapAny(reply)).is<object[]>()
typeOf(library.wrapNested(true)).is<{ body: string; data: boolean; id: number }>()
typeOf(library.wrapChecked(reply)).is<{ body: number }>()
typeOf(library.produceAny<Text>().from).is<(innermost: { body: unknown }) => Text>()
typeOf(library.produceNested<1>()).is<(innermost: { body: unknown; data: 1 }) => { body: string; data: 1 }>()
// @ts-expect-error the id is missing
library.produceAny<Finished>().from(reply)

typeOf(library.downFor('body')(reply)).is<Finished>()
typeOf(library.upFor('body')(reply)).is<Finished>()
typeOf(library.wrapFor('a')).is<{ a: string }>()
typeOf(library.calledFor('a')).is<{ a: string }>()
typeOf(library.produceFor('a').from).is<(innermost: { a: unknown }) => { a: string }>()
typeOf(library.wrapBy(library.textBody, library.addId)).is<Finished>()
typeOf(library.composeBy(library.textBody, library.addId)(reply)).is<Finished>()
typeOf(library.checked(1)).is<number>()
