// A GraphQL schema and a query, both as text. The type of the query's result is worked out from the schema.
import assert from 'node:assert/strict'
import { parseOrThrow, type Output, type Parsed, type Valid } from 'hkt-land/parse'
import { executable, schema } from './grammars/graphql'
import { typeOf } from './support/exact'

const library = parseOrThrow(
  schema,
  `
  enum Genre { NOVEL POETRY }
  type Author { name: String!, born: Int, books: [Book!]! }
  type Book { title: String!, genre: Genre!, author: Author }
  type Query { author(name: String!): Author, books: [Book!]! }
  `,
)

interface Scalars {
  ID: string
  String: string
  Int: number
  Float: number
  Boolean: boolean
}

type Named<Items extends unknown[], Name> = Extract<Items[number], { name: Name }>
type Definition<Name> = Named<typeof library, Name>

/** The values of a type of the schema, such as `[Book!]`, with the fields that Selections picks. */
type Value<Type, Selections> = Type extends { of: infer Of; required: infer IsRequired }
  ? | (Of extends string ? NamedValue<Of, Selections> : Value<Of, Selections>[])
    | (IsRequired extends true ? never : null)
  : never

type NamedValue<Name, Selections> = Name extends keyof Scalars
  ? Scalars[Name]
  : Definition<Name> extends { values: (infer Member)[] }
    ? Member
    : Selections extends (infer Selection)[]
      ? { [Field in Selection as KeyOf<Field>]: FieldValue<Name, Field> }
      : never

type KeyOf<Field> = Field extends { alias: infer Alias; name: infer Name extends string }
  ? Alias extends string
    ? Alias
    : Name
  : never

type FieldValue<Owner, Field> = [Definition<Owner>, Field] extends [
  { fields: infer Fields extends { name: string; type: unknown }[] },
  { name: infer Name extends string; selections: infer Selections },
]
  ? Name extends Fields[number]['name']
    ? Value<Named<Fields, Name>['type'], Selections>
    : `${Owner & string} has no field ${Name}`
  : never

type Data<Document> = Document extends [{ selections: infer Selections }] ? NamedValue<'Query', Selections> : never

// At run time, the same grammar's tree picks the same fields. Fragments and arguments are left to a real server.
type Selections = Output<typeof executable>[number]['selections']

const pick = (value: unknown, selections: Selections | undefined): unknown => {
  if (Array.isArray(value)) return value.map((item) => pick(item, selections))
  if (typeof value !== 'object' || value === null || !selections) return value ?? null
  const fields = selections.flatMap((selection) => (selection.kind === 'Field' ? [selection] : []))
  return Object.fromEntries(
    fields.map((field) => [field.alias ?? field.name, pick(Reflect.get(value, field.name), field.selections)]),
  )
}

const author = { name: 'Mary Shelley', born: 1797 }
const root = { author, books: [{ title: 'Frankenstein', genre: 'NOVEL', author }] }

function request<Query extends string>(query: Valid<typeof executable, Query>): Data<Parsed<typeof executable, Query>>
function request(query: string): unknown {
  return pick(root, parseOrThrow(executable, query)[0]?.selections)
}

const shelf = request(`
  query Shelf {
    books { title genre writer: author { name born } }
  }
`)

typeOf(shelf).is<{
  books: { title: string; genre: 'NOVEL' | 'POETRY'; writer: { name: string; born: number | null } | null }[]
}>()
assert.deepEqual(shelf, { books: [{ title: 'Frankenstein', genre: 'NOVEL', writer: author }] })

typeOf(request('{ books { isbn } }')).is<{ books: { isbn: 'Book has no field isbn' }[] }>()

// @ts-expect-error line 1, column 11: expected a name or '...' but found '}'
assert.throws(() => request('{ books { } }'), { message: "line 1, column 11: expected a name or '...' but found '}'" })

console.log(
  library.map(({ name }) => name),
  shelf.books,
)
