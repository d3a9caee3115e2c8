// Random grammars, as source text, so that the same one can be run, compiled, and given to the reference parser.
import fc from 'fast-check'

const quoted = (...texts) => fc.constantFrom(...texts.map((text) => JSON.stringify(text)))
const call = (name, ...args) => fc.tuple(...args).map((each) => `${name}(${each.join(', ')})`)
const some = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 3 }).map((each) => each.join(', '))

const string = quoted('a', 'b', 'ab', ',', '(', ')', '\n', 'é', '😀', '')
const set = quoted('a', 'ab', 'a-c1', '^a', '^,\n', '^a-b', '^', '-é', '^ab,()1')
const skip = fc.constantFrom(
  '',
  ', skip: " "',
  ', skip: chars(" \\n")',
  ', skip: choice(" ", seq("(", optional("a"), ")"))',
  ', skip: ref("y")',
)

const partsWith = (...leaves) =>
  fc.letrec((tie) => {
    const part = tie('part')
    const item = (key) =>
      fc.oneof(
        part,
        part.map((each) => `["${key}", ${each}]`),
      )
    return {
      part: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        { weight: 6, arbitrary: fc.oneof(string, call('char', set), call('chars', set), ...leaves) },
        { weight: 2, arbitrary: call('seq', some(part, 0)) },
        { weight: 3, arbitrary: call('choice', some(part, 0)) },
        call('struct', item('k'), item('__proto__')),
        call('between', part, part, part),
        call(
          'optional',
          fc.oneof(
            part,
            fc.tuple(part, fc.constantFrom('0', '[]')).map((each) => each.join(', ')),
          ),
        ),
        ...['many', 'many1', 'not', 'token'].map((name) => call(name, part)),
        ...['sepBy', 'sepBy1', 'infix'].map((name) => call(name, part, part)),
        call('infix', part, part, part),
        call('constant', part, fc.constant('true')),
        call('text', some(part)),
        call('label', part, quoted('one', 'two\n')),
        call('map', part, fc.constant('box')),
        call('join', call('many', call('text', part))),
        call('record', call('many', call('seq', call('text', part), fc.constant('succeed(null)')))),
      ),
    }
  }).part

const grammarOf = (part) =>
  fc.tuple(part, part, skip).map(([x, y, skipping]) => `grammar({ x: ${x}, y: ${y} }, { start: "x"${skipping} })`)

const numeral = fc.constant('number("1", optional("1"))')
const refs = fc.constantFrom('ref("y")', 'between("(", ref("x"), ")")', 'ref("x")')
const inner = grammarOf(partsWith(numeral, refs))
const source = fc.oneof(
  partsWith(numeral),
  { weight: 3, arbitrary: grammarOf(partsWith(numeral, refs, refs)) },
  grammarOf(partsWith(refs, inner)),
)

const input = fc.string({
  unit: fc.constantFrom('a', 'a', 'b', 'ab', ',', '(', ')', ' ', '\n', '1', 'é', '😀'),
  maxLength: 6,
})

/** Seeded `{ source, inputs }`. Some of the grammars are left-recursive. */
export const randomGrammars = (count, seed) =>
  fc.sample(fc.record({ source, inputs: fc.array(input, { minLength: 40, maxLength: 40 }) }), { seed, numRuns: count })

/** Evaluates source text with the given combinators. */
export const built = (text, combinators) =>
  new Function(...Object.keys(combinators), 'box', `return ${text}`)(...Object.values(combinators), (value) => [value])
