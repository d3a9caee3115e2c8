declare const ownCopy: unique symbol

/**
 * What the tables of signatures extend. It makes those of two installed copies unrelated, so that the compiler infers F
 * from `URI` alone, and not from what it finds inside them. It still compares the signature that it selects.
 */
export interface OwnCopy {
  readonly [ownCopy]: true
}
