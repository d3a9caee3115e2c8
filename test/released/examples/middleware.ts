// Three middlewares around an async request handler. Each changes the handler's type, and the compiler follows.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { ComposeLeft, Constant, Fn, Functions, Kinds, Objects } from 'hkt-land/fn'
import { produce, wrap, type Layer } from 'hkt-land/layers'
import { typeOf } from './support/exact'

type Parsed = { query: URLSearchParams; token: string | undefined }
type Authenticated = { query: URLSearchParams; user: string }
type Refusal = { status: 401; body: { error: string } }

// Two kinds of effect on a handler: it takes another request, or it promises another reply.
type Takes<Request> = Functions.MapParameters<Constant<[request: Request]>>
type Replies<F extends Fn> = Functions.MapReturnType<Kinds.Map<F>>

interface OrRefusal extends Fn {
  return: this['arg0'] | Refusal
}

const users = new Map([['open-sesame', 'Ali']])

const authenticate: Layer<
  (request: Authenticated) => Promise<object>,
  ComposeLeft<[Takes<Parsed>, Replies<OrRefusal>]>,
  Takes<Authenticated>
> =
  (next) =>
  async ({ query, token }) => {
    const user = users.get(token ?? '')
    return user === undefined ? { status: 401, body: { error: 'Unknown token' } } : next({ query, user })
  }

const replyInJson: Layer<
  (request: Parsed) => Promise<{ body: unknown }>,
  Replies<Objects.Update<'body', string>>,
  Replies<Objects.Update<'body', unknown>>
> = (next) => async (request) => {
  const reply = await next(request)
  return { ...reply, body: JSON.stringify(reply.body) }
}

const parse: Layer<(request: Parsed) => unknown, Takes<IncomingMessage>, Takes<Parsed>> = (next) => (message) =>
  next({ query: new URLSearchParams(message.url?.split('?')[1]), token: message.headers.authorization })

// From the inside out: given a handler, what do the middlewares make of it?
const greet = async ({ user }: Authenticated): Promise<{ status: 200; body: { greeting: string } }> => ({
  status: 200,
  body: { greeting: `Hello, ${user}` },
})
const greeter = wrap(greet).with(authenticate, replyInJson, parse)
typeOf(greeter).is<
  (request: IncomingMessage) => Promise<{ status: 200; body: string } | { status: 401; body: string }>
>()

// From the outside in: given what the server needs, what must the handler be? Its request needs no annotation.
type Served = (request: IncomingMessage) => Promise<{ status: number; body: string }>
const counter = produce<Served>()
  .with(parse, replyInJson, authenticate)
  .from(async ({ user, query }) => ({ status: 200, body: { user, letters: query.get('word')?.length } }))

wrap(greet).with(
  authenticate,
  parse,
  // @ts-expect-error by now the handler takes an IncomingMessage
  replyInJson,
)

const server = createServer(async (message, response) => {
  const handle: Served = message.url?.startsWith('/count') ? counter : greeter
  const { status, body } = await handle(message)
  response.writeHead(status, { 'content-type': 'application/json' }).end(body)
})
await once(server.listen(0, '127.0.0.1'), 'listening')

const ask = async (path: string, token: string) => {
  const address = server.address()
  assert(typeof address === 'object' && address !== null)
  const response = await fetch(`http://127.0.0.1:${address.port}${path}`, { headers: { authorization: token } })
  const reply = `${response.status} ${await response.text()}`
  console.log(`GET ${path} with the token ${token}: ${reply}`)
  return reply
}

try {
  assert.equal(await ask('/greet', 'open-sesame'), '200 {"greeting":"Hello, Ali"}')
  assert.equal(await ask('/count?word=layer', 'open-sesame'), '200 {"user":"Ali","letters":5}')
  assert.equal(await ask('/greet', 'open-barley'), '401 {"error":"Unknown token"}')
} finally {
  server.close()
  server.closeAllConnections()
}
