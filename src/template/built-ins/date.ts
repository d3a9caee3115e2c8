import { byKey, definerFor, stringArg } from './define'

const define = definerFor<Date>()

const fields = ['Date', 'FullYear', 'Hours', 'Milliseconds', 'Minutes', 'Month', 'Seconds'] as const
const getters = fields.flatMap((field) => [`get${field}`, `getUTC${field}`] as const)

export const dateOperations = {
  ...define(
    'string',
    [],
    byKey(
      ['toDateString', 'toISOString', 'toJSON', 'toString', 'toTimeString', 'toUTCString'],
      (method) => (date) => date[method](),
    ),
  ),
  ...define(
    'string',
    [stringArg('locales')],
    byKey(
      ['toLocaleDateString', 'toLocaleString', 'toLocaleTimeString'],
      (method) =>
        (date, { locales }) =>
          date[method](locales),
    ),
  ),
  ...define(
    'string',
    [stringArg('separator')],
    byKey(
      ['mmddyyyy', 'ddmmyyyy', 'ddyyyymm', 'yyyyddmm'],
      (order) =>
        (date, { separator }) =>
          order
            .split(/(?<=dd|mm|yyyy)/)
            .map((field) =>
              field === 'dd' ? date.getDate() : field === 'mm' ? date.getMonth() + 1 : date.getFullYear(),
            )
            .join(separator),
    ),
  ),
  ...define(
    'number',
    [],
    byKey([...getters, 'getDay', 'getTime', 'getTimezoneOffset', 'valueOf'], (method) => (date) => date[method]()),
  ),
  ...define('number', [], { toNumber: Number }),
  ...define('boolean', [], { toBoolean: Boolean }),
}
