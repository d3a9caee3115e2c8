import type { Cases, Operation } from '../schema'
import type { BuiltInTypes } from './types'

// The built-ins' types are inferred here once, and written into the declarations. Made with the public builder, they
// would cost every user tens of thousands of instantiations.

type ValueOf<Type extends keyof BuiltInTypes> = ReturnType<BuiltInTypes[Type]['parseValue']>

type Argument = { readonly key: string; readonly type: keyof BuiltInTypes }

type Parsed<Args> = Args extends readonly Argument[]
  ? { readonly [Arg in Args[number] as Arg['key']]: ValueOf<Arg['type']> }
  : ReadonlyMap<string, string>

/** A record with a value for each key. The cast restores the keys, which `fromEntries` forgets. */
export const byKey = <Key extends string, Value>(
  keys: readonly Key[],
  make: (key: Key) => Value,
): Record<NoInfer<Key>, Value> => Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<Key, Value>

/** Defines operations on `Input` that share their result type and their arguments. The cast is as in `byKey`. */
export const definerFor =
  <Input>() =>
  <Returns extends keyof BuiltInTypes, const Args extends readonly Argument[] | Cases, Key extends string>(
    returnType: Returns,
    args: Args,
    functions: Record<
      Key,
      (input: Input, args: Parsed<Args>, context: { readonly locale: string }) => ValueOf<Returns>
    >,
  ): { readonly [K in Key]: Operation<K, Args, Returns> } =>
    Object.fromEntries(
      Object.entries(functions).map(([key, operation]) => [key, { key, args, returnType, operation }]),
    ) as never

/** The text of a case, or else of `other`. Making the template has checked that one of them is there. */
export const chooseCase = (cases: ReadonlyMap<string, string>, label: string): string =>
  cases.get(label) ?? cases.get('other') ?? ''

export const numberArg = <Key extends string>(key: Key): { key: Key; type: 'number' } => ({ key, type: 'number' })

export const stringArg = <Key extends string>(key: Key): { key: Key; type: 'string' } => ({ key, type: 'string' })
