// An environment lives outside Jest's sandbox, and lasts from one test file to the next. So compilers that are loaded
// here run at full speed, and start only once.
const { join } = require('node:path')
const { TestEnvironment } = require('jest-environment-node')
const programsOf = require('./programs.cjs')

const started = {}

const compileInProcess = (cwd, version, { counting }) => {
  let count = ''
  const inspect = (program) => (count = counting ? `Instantiations: ${program.getInstantiationCount()}\n` : '')
  const errors = (started[version] ??= programsOf(version))(join(cwd, 'tsconfig.json'), { cwd, inspect })
  return { status: errors ? 1 : 0, output: errors + count }
}

module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args)
    this.global.compileInProcess = compileInProcess
  }
}
