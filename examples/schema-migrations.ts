// Stored documents in four versions of a schema, brought up to date by steps that can fail.
import assert from 'node:assert/strict'
import { converterIn, type Conversion, type ConversionIn, type ConvertibleTo } from 'hkt-land/convert'
import { array } from 'hkt-land/instances'
import { either, left, right, type Either } from './support/either'
import { exact, typeOf } from './support/exact'

type V1 = { type: 1; contact: string }
type V2 = { type: 2; name: string; email: string }
type V3 = { type: 3; name: string; emails: string[] }
type V4 = { type: 4; name: string; primary: string; others: string[] }

type Unreadable = { unreadable: string }
type NoAddress = { noAddress: string }

interface Migrations {
  splitContact: ConversionIn<'Either', V1, V2, [Unreadable]>
  allowSeveral: Conversion<V2, V3>
  choosePrimary: ConversionIn<'Either', V3, V4, [NoAddress]>
  // For readers that have not been updated yet.
  downgrade: Conversion<V4, V3>
}

const migrations = converterIn(either)<Migrations>({
  splitContact: {
    from: 1,
    to: 2,
    effect: ({ contact }) => {
      const [, name, email] = /^(.+) <(.+)>$/.exec(contact) ?? []
      return name && email ? right({ type: 2, name, email }) : left({ unreadable: contact })
    },
  },
  allowSeveral: { from: 2, to: 3, convert: ({ name, email }) => ({ type: 3, name, emails: [email] }) },
  choosePrimary: {
    from: 3,
    to: 4,
    effect: ({ name, emails: [primary, ...others] }) =>
      primary ? right({ type: 4, name, primary, others }) : left({ noAddress: name }),
  },
  downgrade: {
    from: 4,
    to: 3,
    convert: ({ name, primary, others }) => ({ type: 3, name, emails: [primary, ...others] }),
  },
})

type Stored = ConvertibleTo<V4, Migrations>
exact<Stored, V1 | V2 | V3 | V4>()

const stored: Stored[] = [
  { type: 1, contact: 'Ada <ada@example.org>' },
  { type: 3, name: 'Kim', emails: ['kim@example.org', 'k@example.org'] },
]

const upToDate = migrations.lift(array, 4)(stored)
typeOf(upToDate).is<Either<Unreadable | NoAddress, V4[]>>()
assert.deepEqual(
  upToDate,
  right([
    { type: 4, name: 'Ada', primary: 'ada@example.org', others: [] },
    { type: 4, name: 'Kim', primary: 'kim@example.org', others: ['k@example.org'] },
  ]),
)

assert.deepEqual(migrations.to(4)({ type: 1, contact: 'nobody' }), left({ unreadable: 'nobody' }))
assert.deepEqual(migrations.to(4)({ type: 3, name: 'Lee', emails: [] }), left({ noAddress: 'Lee' }))
// @ts-expect-error nothing leads back to version 2
assert.throws(() => migrations.to(2)({ type: 3, name: 'Lee', emails: [] }), /No route from 3 to 2/)

console.log(migrations.route(stored[0], 4)?.steps.join(', '))
