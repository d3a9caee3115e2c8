import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { inScratchFolder } from '../support/compile'
import compilers from '../support/compilers.cjs'
import { deadLinks, linksOf } from '../support/markdown'
import { outputOf, root } from '../support/run'

const manual = readdirSync(join(root, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
const pages = ['README.md', 'CONTRIBUTING.md', ...manual]
const textOf = (page) => readFileSync(join(root, page), 'utf8')
const blocksOf = (page, fence) =>
  [...textOf(page).matchAll(/^```(.*)\n([^]*?)^```$/gm)]
    .filter(([, info]) => fence.test(info))
    .map(([, , body]) => body)

// The TypeScript blocks of a page are one program, and each `text output` block is something that it prints.
test.each(pages.filter((page) => blocksOf(page, /^(ts|typescript)\b/).length > 0))('%s compiles and runs', (page) => {
  const files = {
    'page.ts': `${blocksOf(page, /^(ts|typescript)\b/).join('\n')}\nexport {}`,
    'tsconfig.json': { extends: join(root, 'examples/tsconfig.json'), include: ['page.ts'], exclude: [] },
  }
  const printed = inScratchFolder(files, (cwd) => {
    outputOf(process.execPath, [compilers[7], '-p', '.'], { cwd })
    return outputOf(process.execPath, ['--import', 'tsx', 'page.ts'], {
      cwd,
      env: { ...process.env, FORCE_COLOR: undefined },
    })
  })
  for (const shown of blocksOf(page, /^text output$/)) expect(printed).toContain(shown)
})

test.each(pages)('%s links only to files and headings that exist', (page) => {
  expect(deadLinks(join(root, page))).toEqual([])
})

test('the index lists every page', () => {
  const listed = ['docs/README.md', 'docs/reference/benchmarks/README.md']
    .flatMap((index) => linksOf(join(root, index)))
    .map(({ file }) => file)
  expect(manual.filter((page) => page !== 'docs/README.md' && !listed.includes(join(root, page)))).toEqual([])
})

test('the README stays under 130 lines', () => {
  expect(textOf('README.md').split('\n').length).toBeLessThan(130)
})
