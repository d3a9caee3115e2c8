// Starts the machine, and resumes it each time that it pauses. Types cannot go on past an opaque part.
import type { Batch, Fuel, Spent } from '../../fn/core/fuel'
import type { Push } from '../../fn/core/stack'
import type { Compile } from './compile'
import type { Furthest, Noted } from './failure'
import type { Do, ScopeOf } from './instructions'
import type { Halt, Halted, Run, State, StateOf } from './machine'

type Resumed<At extends State> = Run<At['instruction'], At['rest'], At['values'], At['saved'], At['furthest'], Batch>

/** A match that leaves input unread is a failure. */
type ToTheEnd<H extends Halt, At extends State> = H['why'] extends 'matched'
  ? At['rest'] extends ''
    ? H
    : Halted<'failed', null, '', null, null, Noted<At['furthest'], At['rest'], 'end of input'>>
  : H

/** Each batch starts a new run of tail calls. When there are none left, the machine stays paused. */
type Resume<H extends Halt, Batches extends Fuel> = H['why'] extends 'paused'
  ? Batches extends Spent
    ? Push<H, Batches>
    : Resume<Resumed<H['state']>, Batches['rest']>
  : Push<ToTheEnd<H, H['state']>, Batches>

/** One pass of P over the whole Input. It gives the last `Halt`, on top of the batches that are left. */
export type Drive<P, Input, Far extends Furthest, Naming, Batches extends Fuel> = Resume<
  Halted<
    'paused',
    Compile<P, Naming extends true ? false : true, ScopeOf<null, undefined, false, Naming>, Do<'matched', null, null>>,
    Input,
    null,
    StateOf<Do<'failed', null, null>, '', null, null, null>,
    Far
  >,
  Batches
>
