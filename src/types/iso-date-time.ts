import type { Digit } from './characters'

type DayTo29 = `0${Exclude<Digit, '0'>}` | `${1 | 2}${Digit}`

type MonthAndDay =
  | `02-${DayTo29}`
  | `${'04' | '06' | '09' | '11'}-${DayTo29 | '30'}`
  | `${'01' | '03' | '05' | '07' | '08' | '10' | '12'}-${DayTo29 | '30' | '31'}`

/**
 * The text that `toISOString()` gives. The month must have the day, in a leap year at least. The year and the time
 * need only be numbers.
 *
 * @example
 * Extends<'2024-02-29T08:00:00.000Z', IsoDateTime> // true
 * Extends<'2024-04-31T08:00:00.000Z', IsoDateTime> // false
 */
export type IsoDateTime = `${number}-${MonthAndDay}T${number}:${number}:${number}.${number}Z`
