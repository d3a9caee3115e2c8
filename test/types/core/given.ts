import type { Alternative, ChainRec, Filterable, Monad, Traversable, Types } from 'hkt-land'

/** An instance of the usual classes, and a value of any type, for tests that need only their types. */
export declare const instance: <F extends Types>(
  uri: F,
) => Monad<F> & ChainRec<F> & Alternative<F> & Filterable<F> & Traversable<F>
export declare const value: <T>() => T
