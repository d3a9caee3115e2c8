// The parameters of a route, read from its text.
import assert from 'node:assert/strict';
import { exact } from './support/exact';
const post = '/users/<id:string>/posts/<index:number>';
exact();
exact();
const redirect = (route, params) => Object.entries(params).reduce((path, [name, value]) => path.replace(new RegExp(`<${name}:\\w+>`), encodeURIComponent(String(value))), route);
const location = redirect(post, { id: 'ada l', index: 3 });
// @ts-expect-error the index is a number
redirect(post, { id: 'ada', index: '3' });
// @ts-expect-error the index is missing
redirect(post, { id: 'ada' });
assert.equal(location, '/users/ada%20l/posts/3');
console.log(`${post} -> ${location}`);
