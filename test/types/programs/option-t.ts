import { composeMonad, gen, when } from 'hkt-land'
import { nullable, promise } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { same } from './support'

const Maybe = composeMonad(promise, nullable)
const find = async (id: number) => (id === 1 ? { name: 'a', admin: false } : undefined)
const audit = async () => true

const greet = (id: number) =>
  gen(Maybe)(function* ($) {
    const user = yield* $(find(id))
    yield* $(when(Maybe)(user.admin, audit()))
    return `hello ${user.name}`
  })
typeOf(greet(1)).is<Promise<string | null | undefined>>()
same(await greet(2), undefined)
same(await greet(1), 'hello a')
