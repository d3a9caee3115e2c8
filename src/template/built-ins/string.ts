import { raw } from '../render'
import { byKey, chooseCase, definerFor, numberArg, stringArg } from './define'
import { builtInTypes, refuse } from './types'

// Every host has these, but the library's `lib` setting names no host.
declare const btoa: (bytes: string) => string
declare const atob: (base64: string) => string
declare const TextEncoder: new () => { encode(text: string): Uint8Array }

const checkLength = (length: number): void => {
  if (length > 10_000_000) refuse('The text would have more than 10 million characters')
}

const define = definerFor<string>()

export const stringOperations = {
  ...define('string', [], {
    raw,
    trim: (text) => text.trim(),
    toLower: (text) => text.toLowerCase(),
    toUpper: (text) => text.toUpperCase(),
    capitalize: (text) => text.replace(/^./u, (first) => first.toUpperCase()),
    urlEncode: encodeURIComponent,
    urlDecode: decodeURIComponent,
    base64Encode: (text) =>
      btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('')),
    // Unlike a TextDecoder this keeps a byte-order mark, and refuses bytes that are not UTF-8.
    base64Decode: (text) =>
      decodeURIComponent(atob(text).replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)),
  }),
  ...define('string', [numberArg('start'), numberArg('end')], {
    slice: (text, { start, end }) => text.slice(start, end),
  }),
  ...define('string', [stringArg('searchValue'), stringArg('replaceValue')], {
    // A function's result is taken as it is, where a string's `$&` would expand.
    replace: (text, { searchValue, replaceValue }) => text.replace(searchValue, () => replaceValue),
  }),
  ...define('string', [numberArg('count')], {
    repeat: (text, { count }) => {
      checkLength(text.length * Math.trunc(count))
      return text.repeat(count)
    },
  }),
  ...define(
    'string',
    [numberArg('targetLength'), stringArg('padString')],
    byKey(['padStart', 'padEnd'], (method) => (text, { targetLength, padString }) => {
      if (padString) checkLength(Math.trunc(targetLength))
      return text[method](targetLength, padString)
    }),
  ),
  ...define('string', [numberArg('length'), stringArg('end')], {
    truncate: (text, { length, end }) => {
      const kept = [...text].slice(0, length).join('')
      return kept === text ? text : kept + end
    },
  }),
  ...define('string', { allows: () => true, needs: ['other'] }, { select: (text, cases) => chooseCase(cases, text) }),
  ...define(
    'boolean',
    [stringArg('searchString'), numberArg('position')],
    byKey(
      ['startsWith', 'endsWith', 'includes'],
      (method) => (text, args) => text[method](args.searchString, args.position),
    ),
  ),
  ...define('boolean', [], { toBoolean: (text) => text === 'true' }),
  ...define('number', [], { toNumber: Number, length: (text) => text.length }),
  ...define('date', [], {
    toDate: (text) => {
      const date = new Date(text)
      return builtInTypes.date.validator(date) ? date : refuse('Invalid date')
    },
  }),
}
