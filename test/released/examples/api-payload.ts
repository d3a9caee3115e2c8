// One generic type turns any model into what an API expects: no symbols, some extra keys, and snake case throughout.
import assert from 'node:assert/strict'
import type { Booleans, Objects, Pipe } from 'hkt-land/fn'
import { exact } from './support/exact'

type ToApiPayload<Model> = Pipe<
  Model,
  [
    Objects.OmitBy<Booleans.Extends<symbol>>,
    Objects.Assign<{ requestMeta: { apiVersion: 2; sentAt: Date } }>,
    Objects.SnakeCaseDeep,
  ]
>

interface User {
  cacheKey: symbol
  readonly userID: number
  nickName?: string
  homeAddresses: { zipCode: string }[]
}

exact<
  ToApiPayload<User>,
  {
    request_meta: { api_version: 2; sent_at: Date }
    readonly user_id: number
    nick_name?: string
    home_addresses: { zip_code: string }[]
  }
>()

const encode = <Model>(payload: ToApiPayload<Model>): string => JSON.stringify(payload)

const request_meta = { api_version: 2, sent_at: new Date(0) } as const
const body = encode<User>({ request_meta, user_id: 7, home_addresses: [{ zip_code: '75001' }] })

// @ts-expect-error the API does not know camel case
encode<User>({ request_meta, userID: 7, home_addresses: [] })

assert.deepEqual(Object.keys(JSON.parse(body)), ['request_meta', 'user_id', 'home_addresses'])
console.log(body)
