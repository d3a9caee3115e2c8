const { join } = require('node:path')

const tsc = (name) => join(__dirname, '../../node_modules', name, 'bin/tsc')

/** The path of each supported compiler, by version. */
module.exports = { 5.4: tsc('typescript-5.4'), '6.0': tsc('typescript'), 7: tsc('typescript-7') }
