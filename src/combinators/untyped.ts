/* eslint-disable @typescript-eslint/no-explicit-any -- its values are passed through without being looked at */
/** A function as code that serves every constructor sees it at run time. The public signature has its real types. */
export type Untyped = (...args: any[]) => any
/* eslint-enable @typescript-eslint/no-explicit-any */

/** The cast that gives a function its public signature, where that is a conditional type, which nothing fits. */
export const asSignature = <Signature>(implementation: Untyped): Signature => implementation as Signature

/** A MonadError at run time, where the place of its error makes no difference. */
export type UntypedMonadError = Readonly<Record<'of' | 'map' | 'chain' | 'raise' | 'recover', Untyped>>

/** Whether an instance has the methods of a MonadError. */
export const isMonadError = (instance: unknown): instance is UntypedMonadError =>
  ['raise', 'recover'].every((method) => typeof Object(instance)[method] === 'function')
