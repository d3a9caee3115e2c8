/**
 * The key of `Member` once `T` is known. Until then the compiler assumes of it only `PropertyKey`, so in
 * `Results<T>[OnceKnown<T, { key: 0 }>]` it sees the index signature of `Results`, and never walks a costly member.
 */
export type OnceKnown<T, Member> = keyof ([T] extends [unknown] ? Member : never)
