import { compile, versions } from '../support/compile'
import { importAll, publicTypes } from './public-types.cjs'

test('every public type has a description, and an example that uses it', () => {
  const isComplete = ({ name, isDescribed, declarations, claims }) =>
    isDescribed &&
    claims.length > 0 &&
    claims.every((claim) => claim.length === 2) &&
    new RegExp(`\\b${name}\\b`).test([...declarations, ...claims.flat()].join('\n'))
  expect(publicTypes.length).toBeGreaterThan(150)
  expect(publicTypes.filter((type) => !isComplete(type)).map(({ name }) => name)).toEqual([])
})

test.each(versions)('the examples are right on TypeScript %s', (version) => {
  // Each example has a block of its own, and one line, so that an error's line number finds it.
  const examples = publicTypes.map(({ declarations, claims }) => {
    const statements = [...declarations, ...claims.map(([type, result]) => `exact<${type}, ${result}>()`)]
    return `{ ${statements.join('; ')} }`
  })
  const lines = [importAll, `import { exact } from '../../test/types/exact'`, ...examples]
  const { status, output } = compile({ 'examples.ts': lines.join('\n') }, { version })
  const withExample = (message) => `${message} ${lines[Number(/\((\d+),/.exec(message)?.[1]) - 1] ?? ''}`
  expect({ status, errors: output.split('\n').filter(Boolean).map(withExample) }).toEqual({ status: 0, errors: [] })
})
