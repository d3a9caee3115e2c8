import { compile } from '../support/compile'

const shown = {
  [`Call<O.Assign, { a: string; b: boolean }, { [key: string]: number; b: 1 }>`]:
    '{ [x: string]: string | number | boolean; a: string | number; b: 1; }',
  [`L.SetOptional<{ a: 1; b: 2 }, 'b'>`]: '{ a: 1; b?: 2 | undefined; }',
  [`L.SetReadonly<{ a: 1 }>`]: '{ readonly a: 1; }',
  [`L.PickByValue<{ a: 1; b: 'x' }, 1>`]: '{ a: 1; }',
  [`L.DeepMerge<{ a: { b: 1 } }, { a?: { c: 2 } }>`]: '{ a: { b: 1; c?: 2 | undefined; }; }',
  [`L.DeepOmit<{ a: { b: 1 | 2; c: 1 }[] }, 'a.number.c'>`]: '{ a: { b: 1 | 2; }[]; }',
  [`L.DeepReadonly<{ a: Set<[1]>[] }>`]: '{ readonly a: readonly ReadonlySet<readonly [1]>[]; }',
  [`L.SetPath<{ a: [{ b: 1 }] }, 'a[0].b', 9>`]: '{ a: [{ b: 9; }]; }',
  [`Call<O.CamelCaseDeep, { a_b: { c_d: 1 }[] }>`]: '{ aB: { cD: 1; }[]; }',
  [`L.DeepPartial<Order>`]: '{ lines?: { at?: Date | undefined; }[] | undefined; }',
}

test('a result is shown as a plain type, with no internal name', () => {
  const lines = Object.keys(shown).map((type, n) => `export const shown${n}: 0 = null! as [${type}]`)
  const imports = `import type * as L from 'hkt-land/types'; import type { Call, O } from 'hkt-land/fn'
    interface Order { lines: Line[] }; interface Line { at: Date }`
  const { output } = compile({ 'shown.ts': [imports, ...lines].join('\n') }, { version: '7' })
  expect([...output.matchAll(/Type '\[(.*)\]' is not assignable/g)].map(([, type]) => type)).toEqual(
    Object.values(shown),
  )
})
