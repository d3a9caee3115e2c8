import * as fc from 'fast-check'
import corpora from './corpus/index.cjs'
import { sweep } from './support'

test.each(Object.keys(corpora))(
  'every case of the %s corpus is judged rightly on each of 20 seeds',
  (corpus) => {
    expect(sweep(corpus, 20)).toEqual({ checks: corpora[corpus](fc).length * 20, wrong: [] })
  },
  900_000,
)
