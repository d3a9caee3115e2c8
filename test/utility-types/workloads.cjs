// Programs that measure the cost of utility types. Mapped types are lazy, so each reads its results, and checks them.
const libraries = require('./libraries.cjs')

const range = (length) => Array.from({ length }, (_, index) => index)
const union = (names) => names.map((name) => `'${name}'`).join(' | ')
let checks = 0
const same = (actual, expected) => `export const check${checks++}: Same<${actual}, ${expected}> = true`

// The 200 fields of an API type. One in five holds an object or a list of objects.
const kinds = [
  () => 'string',
  () => 'number',
  () => 'boolean',
  (n) => `'on${n}' | 'off${n}'`,
  (n) => `{ id${n}: string; count?: number; meta: { owner${n}: string; note?: string } }`,
  () => 'string | null',
  () => 'number',
  () => 'string[]',
  () => 'string',
  (n) => `{ sku${n}: string; price?: number }[]`,
]
const fields = range(200).map((n) => ({
  name: `field${n}`,
  kind: n % 10,
  type: kinds[n % 10](n),
  optional: n % 10 === 2 || n % 10 === 5 || (n % 10 > 6 && n % 3 === 0),
  readonly: n % 7 === 0,
}))
const names = (test) => union(fields.filter(test).map(({ name }) => name))
const api = `interface Api {\n${fields
  .map((field) => `  ${field.readonly ? 'readonly ' : ''}${field.name}${field.optional ? '?' : ''}: ${field.type}`)
  .join('\n')}\n}`

// Configuration in three layers: 12 sections, each two levels deep.
const layer = (name, sections, body) =>
  `interface ${name} {\n${sections.map((n) => `  section${n}: ${body(n)}`).join('\n')}\n}`
const config = [
  layer(
    'Defaults',
    range(12),
    (n) => `{ on${n}: boolean; level: number; limits: { low${n}: number; high: number; unit: string } }`,
  ),
  layer('Site', range(12).slice(0, 9), (n) => `{ level: ${n}; host${n}: string; limits: { high: ${n + 100} } }`),
  layer('Local', range(12).slice(6), (n) => `{ debug${n}: true; limits: { unit: 'u${n}' } }`),
].join('\n')

// Ten stores, five levels deep.
const state = `interface State {\n${range(10)
  .map(
    (n) =>
      `  store${n}: { ready: boolean; user: { name${n}: string; address: { city: string; geo: { lat${n}: number } } } }`,
  )
  .join('\n')}\n}`
const paths = range(10).flatMap((n) => [
  [`store${n}.ready`, 'boolean'],
  [`store${n}.user.name${n}`, 'string'],
  [`store${n}.user.address.city`, 'string'],
  [`store${n}.user.address.geo.lat${n}`, 'number'],
])
const index = (path) => path.replace(/\.?([^.]+)/g, "['$1']")

// The paths and the keys workloads come in two parts each, since some libraries have only one.
const workloads = {
  api: ({ partial, readonly, required }) =>
    partial && [
      api,
      `declare const api: Api`,
      `type Patch = ${partial('Api')}`,
      `type Frozen = ${readonly('Api')}`,
      `type Full = ${required('Api')}`,
      `declare const full: Full`,
      `export const patch: Patch = api`,
      `export const frozen: Frozen = api`,
      `export const back: Api = full`,
      same(`Full['field4']['meta']['note']`, 'string'),
      same(`Frozen['field19'][number]['sku19']`, 'string'),
      same(`NonNullable<Patch['field14']>['id14']`, 'string | undefined'),
    ],
  tree: ({ partial, readonly }) =>
    partial && [
      ...range(12).map(
        (n) =>
          `interface Node${n} { kind: 'k${n}'; span: { from${n}: number; to: number }; first?: Node${(n + 1) % 12}; children: Node${(n + 5) % 12}[] }`,
      ),
      `declare const root: Node0`,
      `export const frozen: ${readonly('Node0')} = root`,
      `export const draft: ${partial('Node0')} = root`,
      ...range(12).flatMap((depth) => [
        `export const read${depth}: 'k${(depth * 5) % 12}' = frozen${'.children[0]!'.repeat(depth)}.kind`,
        `export const maybe${depth}: number | undefined = draft${'?.first'.repeat(depth)}?.span?.from${depth}`,
      ]),
    ],
  config: ({ merge }) =>
    merge && [
      config,
      `type Base = ${merge('Defaults', 'Site')}`,
      `type Merged = ${merge('Base', 'Local')}`,
      ...range(12).flatMap((n) => [
        same(`Merged['section${n}']['on${n}']`, 'boolean'),
        same(`Merged['section${n}']['level']`, n < 9 ? n : 'number'),
        same(`Merged['section${n}']['limits']['low${n}']`, 'number'),
        same(`Merged['section${n}']['limits']['high']`, n < 9 ? n + 100 : 'number'),
        same(`Merged['section${n}']['limits']['unit']`, n < 6 ? 'string' : `'u${n}'`),
      ]),
    ],
  'paths-get': ({ get }) => get && [state, ...paths.map(([path, type]) => same(get('State', path), type))],
  'paths-set': ({ set }) =>
    set && [state, ...paths.filter((_, n) => n % 2).map(([path], n) => same(set('State', path, n) + index(path), n))],
  'keys-modifier': ({ optionalKeys, requiredKeys, readonlyKeys }) =>
    optionalKeys && [
      api,
      same(
        optionalKeys('Api'),
        names((field) => field.optional),
      ),
      same(
        requiredKeys('Api'),
        names((field) => !field.optional),
      ),
      same(
        readonlyKeys('Api'),
        names((field) => field.readonly),
      ),
    ],
  'keys-value': ({ pick, omit }) =>
    pick && [
      api,
      same(
        `keyof ${pick('Api', 'number')}`,
        names(({ type }) => type === 'number'),
      ),
      same(
        `keyof ${omit('Api', 'number')}`,
        names(({ type }) => type !== 'number'),
      ),
      same(
        `keyof ${pick('Api', '{ meta: object }')}`,
        names(({ kind }) => kind === 4),
      ),
    ],
}

/** The text of a workload, or `undefined` if the library lacks what it needs. */
function workload(library, name) {
  checks = 0
  const body = name === 'import' ? [] : workloads[name](libraries[library])
  const head = [
    `import type * as L from '${library}'`,
    `type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false`,
  ]
  return body && `${[...head, ...body].join('\n')}\n`
}

module.exports = { names: Object.keys(workloads), workload }
