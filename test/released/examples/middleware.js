// Three middlewares around an async request handler. Each changes the handler's type, and the compiler follows.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { produce, wrap } from 'hkt-land/layers';
import { typeOf } from './support/exact';
const users = new Map([['open-sesame', 'Ali']]);
const authenticate = (next) => async ({ query, token }) => {
    const user = users.get(token ?? '');
    return user === undefined ? { status: 401, body: { error: 'Unknown token' } } : next({ query, user });
};
const replyInJson = (next) => async (request) => {
    const reply = await next(request);
    return { ...reply, body: JSON.stringify(reply.body) };
};
const parse = (next) => (message) => next({ query: new URLSearchParams(message.url?.split('?')[1]), token: message.headers.authorization });
// From the inside out: given a handler, what do the middlewares make of it?
const greet = async ({ user }) => ({
    status: 200,
    body: { greeting: `Hello, ${user}` },
});
const greeter = wrap(greet).with(authenticate, replyInJson, parse);
typeOf(greeter).is();
const counter = produce()
    .with(parse, replyInJson, authenticate)
    .from(async ({ user, query }) => ({ status: 200, body: { user, letters: query.get('word')?.length } }));
wrap(greet).with(authenticate, parse, 
// @ts-expect-error by now the handler takes an IncomingMessage
replyInJson);
const server = createServer(async (message, response) => {
    const handle = message.url?.startsWith('/count') ? counter : greeter;
    const { status, body } = await handle(message);
    response.writeHead(status, { 'content-type': 'application/json' }).end(body);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const ask = async (path, token) => {
    const address = server.address();
    assert(typeof address === 'object' && address !== null);
    const response = await fetch(`http://127.0.0.1:${address.port}${path}`, { headers: { authorization: token } });
    const reply = `${response.status} ${await response.text()}`;
    console.log(`GET ${path} with the token ${token}: ${reply}`);
    return reply;
};
try {
    assert.equal(await ask('/greet', 'open-sesame'), '200 {"greeting":"Hello, Ali"}');
    assert.equal(await ask('/count?word=layer', 'open-sesame'), '200 {"user":"Ali","letters":5}');
    assert.equal(await ask('/greet', 'open-barley'), '401 {"error":"Unknown token"}');
}
finally {
    server.close();
    server.closeAllConnections();
}
