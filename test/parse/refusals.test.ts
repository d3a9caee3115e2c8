import { complaintsAbout } from './agreement'

test('a compile error says what is wrong', () => {
  const cases = [
    [`grammar({ a: ref('b') }, { start: 'a' })`, `"no rule named 'b'"`],
    [`grammar({ a: 'a' }, { start: 'c' })`, `"no rule named 'c'"`],
    [`grammar({ a: 'a' }, { start: 'a', skip: ref('d') })`, `"no rule named 'd'"`],
    [`grammar({ a: ref('b'), b: seq(ref('b')) }, { start: 'a' })`, `"rule 'b' is left-recursive"`],
    [
      `grammar({ a: 'a', b: map(ref('a'), (n: number) => n) }, { start: 'b' })`,
      'a function given to map does not accept',
    ],
    [`parseOrThrow(seq('a', 'b'), 'ac')`, `"line 1, column 2: expected 'b' but found 'c'"`],
  ]
  const complaints = complaintsAbout(
    cases.map(([line]) => line),
    '7',
  )
  expect(complaints).toEqual(cases.map(([, message]) => expect.stringContaining(message)))
})
