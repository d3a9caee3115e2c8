import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const withoutBlocks = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```$/gm, '')

/** A page's links to other files, and to its own headings. */
export const linksOf = (page) =>
  [
    ...withoutBlocks(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
  ].map(([, path, anchor]) => ({ file: path ? join(dirname(page), path) : page, anchor }))

const anchorsOf = (page) =>
  [...withoutBlocks(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  )

export const deadLinks = (page) =>
  linksOf(page)
    .filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)))
    .map((link) => ({ page, ...link }))
