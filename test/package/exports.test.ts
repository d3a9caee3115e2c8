import { outputOf } from '../support/run'
import { exportsOfEachEntry, labelOf } from './exported'

// Every name here is a promise. A change may add names, and never take one away.
describe.each(Object.entries(exportsOfEachEntry()))('%s', (entry, exported) => {
  test('exports these names', () => {
    expect(exported.map(labelOf)).toMatchSnapshot()
  })

  test('has each value at run time, and no others', () => {
    const atRunTime = outputOf(process.execPath, ['-p', `Object.keys(require('${entry}')).sort().join()`])
    expect(atRunTime.trim()).toBe(
      exported
        .filter(({ isValue }) => isValue)
        .map(({ name }) => name)
        .join(),
    )
  })

  // Only the compiler writes the internal names, into users' declaration files.
  if (!entry.endsWith('/internal'))
    test('has a doc comment on each', () => {
      expect(exported.filter(({ documented }) => !documented)).toEqual([])
    })
})
