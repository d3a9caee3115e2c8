// A querySelector whose result type follows from the selector.
import assert from 'node:assert/strict';
import { exact, typeOf } from './support/exact';
exact();
exact();
exact();
exact();
exact();
function querySelector(root, selector) {
    return root.querySelector(selector);
}
const emptyPage = { querySelector: () => null };
const link = querySelector(emptyPage, 'nav > a.active');
typeOf(link).is();
// @ts-expect-error only a link has an href
export const missing = querySelector(emptyPage, 'nav > button')?.href;
console.log(`nav > a.active links to ${link?.href ?? 'nothing on an empty page'}`);
assert.equal(link, null);
