/**
 * A function type. One written directly over a list of arguments makes the compiler settle them all when it types a
 * callback's parameter; this one depends on each alone. The tuple keeps the alias's name out of hovers.
 */
export type Arrow<Input, Output> = [(input: Input) => Output][0]
