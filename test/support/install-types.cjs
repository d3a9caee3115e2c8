const { cpSync } = require('node:fs')
const { join } = require('node:path')

/** Installs the built declarations in a folder. Only in node_modules does the compiler keep to what the package exports. */
module.exports = (folder) => {
  for (const part of ['package.json', 'dist/types'])
    cpSync(join(__dirname, '../..', part), join(folder, 'node_modules/hkt-land', part), { recursive: true })
}
