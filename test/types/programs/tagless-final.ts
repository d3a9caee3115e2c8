import { all, gen, pin, pipe, pipeable, readerT, stateT, traverse, when } from 'hkt-land'
import type { Fixed, Monad, ReaderT, StateT, Type, Types } from 'hkt-land'
import { array, identity, promise } from 'hkt-land/instances'
import { typeOf } from '../exact'
import { same } from './support'

interface User {
  id: number
  name: string
}
interface Users<F extends Types> {
  find(id: number): Type<F, [User | undefined]>
  save(user: User): Type<F, [void]>
}
interface Log<F extends Types> {
  info(line: string): Type<F, [void]>
}

const service = <F extends Types>(M: Monad<F>, users: Users<F>, log: Log<F>) => {
  const P = pipeable(M)
  const rename = (id: number, name: string) =>
    gen(M)(function* ($) {
      const user = yield* $(users.find(id))
      yield* $(when(M)(user === undefined, log.info(`no user ${id}`)))
      if (user === undefined) return false
      yield* $(users.save({ ...user, name }))
      return true
    })
  // Two branches, each with its own effect.
  const findOrCreate = (id: number) =>
    M.chain(
      (user) => (user ? M.of(user) : M.map(() => ({ id, name: 'new' }), users.save({ id, name: 'new' }))),
      users.find(id),
    )
  // An early return of "nothing".
  const manager = (id: number): Type<F, [User | undefined]> =>
    M.chain((user) => (user ? users.find(user.id + 1) : M.of(undefined)), users.find(id))
  const nameOf = (id: number) =>
    pipe(
      users.find(id),
      P.map((user) => user?.name),
      P.flatMap((name) => M.of(name ?? '?')),
    )
  const names = (ids: number[]) => traverse(array, M)(nameOf, ids)
  const both = (a: number, b: number) => all(M)({ a: nameOf(a), b: users.find(b) })
  return { rename, findOrCreate, manager, names, both }
}

// Production: a Reader of a connection, over promises.
interface Db {
  rows: Map<number, User>
  lines: string[]
}
type Live = Fixed<ReaderT<'js/Promise'>, [Db]>
const liveMonad: Monad<Live> = pin<[Db]>()(readerT(promise))
const live = service(
  liveMonad,
  { find: (id) => async (db) => db.rows.get(id), save: (user) => async (db) => void db.rows.set(user.id, user) },
  { info: (line) => async (db) => void db.lines.push(line) },
)
typeOf(live.rename(1, 'b')).is<(env: Db) => Promise<boolean>>()
const db: Db = { rows: new Map([[1, { id: 1, name: 'a' }]]), lines: [] }
same(
  [await live.rename(1, 'b')(db), await live.rename(2, 'c')(db), await live.names([1, 2])(db)],
  [true, false, ['b', '?']],
)

// Test: a pure state.
interface World {
  users: User[]
  lines: string[]
}
type Pure = Fixed<StateT<'js/Identity'>, [World]>
const S = stateT(identity)
const pureUsers: Users<Pure> = {
  find: (id) => S.map((world) => world.users.find((user) => user.id === id), S.get<World>()),
  save: (user) => S.modify((world) => ({ ...world, users: [user, ...world.users] })),
}
const pureLog: Log<Pure> = { info: (line) => S.modify((world) => ({ ...world, lines: [...world.lines, line] })) }
const test = service(pin<[World]>()(S), pureUsers, pureLog)
typeOf(test.names([1])).is<(state: World) => [string[], World]>()
same(test.rename(7, 'x')({ users: [], lines: [] }), [false, { users: [], lines: ['no user 7'] }])
