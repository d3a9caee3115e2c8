import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inScratchFolder } from '../support/compile'
import compilers from '../support/compilers.cjs'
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

test.each(pages)('%s links only to files that exist', (page) => {
  const prose = textOf(page).replace(/^```[^]*?^```$|`[^`\n]*`/gm, '')
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target)
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([])
})

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([])
})
