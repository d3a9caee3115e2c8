// One generic type turns any model into what an API expects: no symbols, some extra keys, and snake case throughout.
import assert from 'node:assert/strict';
import { exact } from './support/exact';
exact();
const encode = (payload) => JSON.stringify(payload);
const request_meta = { api_version: 2, sent_at: new Date(0) };
const body = encode({ request_meta, user_id: 7, home_addresses: [{ zip_code: '75001' }] });
// @ts-expect-error the API does not know camel case
encode({ request_meta, userID: 7, home_addresses: [] });
assert.deepEqual(Object.keys(JSON.parse(body)), ['request_meta', 'user_id', 'home_addresses']);
console.log(body);
