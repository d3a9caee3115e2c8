import { outputOf } from '../support/run'

// In a process of its own, which a rejection that nothing handles would end.
const program = (setUp, wrap, open) => `
  ${setUp}
  const fc = await import('fast-check')
  const { assertLaws, observeThenable } = await import('hkt-land/laws')
  const [wrap, open] = [${wrap}, ${open}]
  const of = (x) => wrap(Promise.resolve([x]))
  const chain = (f, job) => wrap(open(job).then(([x]) => open(f(x))))
  const map = (f, job) => chain((x) => of(f(x)), job)
  await assertLaws({ of, chain, map, ap: (u, job) => chain((f) => map(f, job), u) }, {
    arbitrary: (value) => fc.oneof(value.map(of), fc.nat().map((n) => wrap(Promise.reject(n)))),
    observe: (job) => observeThenable(open(job)),
    runs: 20,
    seed: 1,
  })
  setTimeout(() => console.log('alive'))`

test.each([
  ['a closure', '', '(done) => () => done', '(job) => job()'],
  [
    'a field, where the platform does not tell of promises',
    'process.getBuiltinModule = undefined',
    '(done) => ({ all: new Map([[0, [done]]]) })',
    '(job) => job.all.get(0)[0]',
  ],
])('a rejected promise in %s does not end the process', (_, setUp, wrap, open) => {
  expect(outputOf(process.execPath, ['--input-type=module', '-e', program(setUp, wrap, open)])).toBe('alive\n')
})
