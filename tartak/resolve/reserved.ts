const words = (text: string): string[] => text.split(/\s+/)

/** The types that TypeScript spells with a keyword. */
export const builtInTypes: ReadonlySet<string> = new Set(
  words('any bigint boolean false never null number object string symbol true undefined unknown void'),
)

/** The words that cannot name a type in TypeScript, or that mean something else where a type is expected. */
export const reservedWords: ReadonlySet<string> = new Set([
  ...builtInTypes,
  ...words(`abstract arguments asserts await break case catch class const continue debugger default delete do enum eval
    finally for function implements instanceof interface intrinsic keyof new package private protected public readonly
    return static super switch this throw try typeof unique var while with yield`),
])
