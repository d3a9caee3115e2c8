import { compile } from '../support/compile'

const program = `
import type { RegistryErrors, Type } from 'hkt-land'
import './plugin'
const wrong: Type<'js/Array', [number]> = ['text']
const errors: never[] = new Array<RegistryErrors>()
`

// With skipLibCheck the compiler says nothing about the plug-in's own file.
test('a plug-in that misnames the parameter of Hkts does not turn checking off, and RegistryErrors says why', () => {
  const plugin = `import 'hkt-land'\ndeclare module 'hkt-land' { interface Hkts<P> { Box: { box: P } } }`
  const { output } = compile({ 'app.ts': program, 'plugin.d.ts': plugin }, { version: '7' })
  expect(output).toContain('app.ts(4,')
  expect(output).toContain('does not name its parameter Params')
})
