import * as H from 'hkt-land'

const takingInstances = [
  'all',
  'altAll',
  'compare',
  'composeApplicative',
  'composeFoldable',
  'composeFunctor',
  'composeMonad',
  'composeTraversable',
  'concatAll',
  'filterMap',
  'flatMap',
  'flatten',
  'foldM',
  'foldMap',
  'gen',
  'kleisli',
  'lift2',
  'max',
  'min',
  'partition',
  'readerT',
  'reduceRight',
  'sequence',
  'stateT',
  'tap',
  'toArray',
  'traverse',
  'when',
  'writerT',
]

test.each(takingInstances)('%s names itself and the missing method, as soon as it is given the instance', (name) => {
  expect(() => H[name]({}, {})).toThrow(new RegExp(`^${name}: the instance has no "\\w+" method$`))
})
