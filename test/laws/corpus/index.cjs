// Instances to measure a law checker on. The labels are model-labelled: `broken` names a law that an unlawful case
// breaks, and `why` says how. Some cases keep state, so build a corpus afresh for each check.
const parts = require('./parts.cjs')

const corpus = (files) => (fc) =>
  files.flatMap((file) => file(fc, parts(fc))).map((entry) => ({ ...entry, lawful: entry.broken === undefined }))

module.exports = {
  /** 48 unlawful instances, each a mistake that programmers make, and 20 lawful ones. */
  main: corpus([
    require('./main-plain.cjs'),
    require('./main-functors.cjs'),
    require('./main-effects.cjs'),
    require('./main-lawful.cjs'),
  ]),
  /** Other kinds of mistake, and lawful instances that are easily taken for unlawful ones. */
  second: corpus([
    require('./second-plain.cjs'),
    require('./second-containers.cjs'),
    require('./second-effects.cjs'),
    require('./second-memory.cjs'),
    require('./second-lawful-data.cjs'),
    require('./second-lawful-effects.cjs'),
  ]),
  /** Mistakes that show only in large results. */
  size: corpus([require('./size.cjs')]),
}
