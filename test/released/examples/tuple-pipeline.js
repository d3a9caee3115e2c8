// Arithmetic and text over a tuple, worked out by the compiler and then again at run time.
import assert from 'node:assert/strict';
import { exact } from './support/exact';
const prices = [19.5, 4, 120, 7.25];
exact();
exact();
const doubled = prices
    .filter((price) => price < 100)
    .map((price) => price * 2)
    .sort((a, b) => a - b);
// Each of these types has one value.
const receipt = 'two of each: 8 + 14.5 + 39';
const total = 61.5;
assert.equal(`two of each: ${doubled.join(' + ')}`, receipt);
assert.equal(doubled.reduce((sum, price) => sum + price), total);
console.log(`${receipt} = ${total}`);
