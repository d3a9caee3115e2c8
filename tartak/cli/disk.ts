// Finding, reading and writing files. Paths are absolute, with forward slashes.
import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { relative, resolve } from 'node:path'
import { headerStart } from '../emit/emit'
import { normalized } from '../resolve/modules'
import { largestFile } from '../syntax/decode'

/** The command was called wrongly. */
export class UsageError extends Error {}

export const absolute = (path: string): string => normalized(resolve(path))

/** A path as messages give it. */
export const shown = (path: string): string => relative('.', path) || '.'

export const isSource = (path: string): boolean => path.endsWith('.tartak')

export const isSkippedFolder = (name: string): boolean => name === 'node_modules' || name.startsWith('.')

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false

/** The first bytes of a file. */
const readStart = (path: string, count: number): Buffer => {
  const descriptor = openSync(path, 'r')
  try {
    const bytes = Buffer.alloc(count)
    return bytes.subarray(0, readSync(descriptor, bytes))
  } finally {
    closeSync(descriptor)
  }
}

/** A source file. Of one that is too large, only enough is read to show that. */
export const readSource = (path: string): Uint8Array =>
  statSync(path).size > largestFile ? readStart(path, largestFile + 1) : readFileSync(path)

export const isGenerated = (path: string): boolean =>
  isFile(path) &&
  readStart(path, headerStart.length + 3)
    .toString()
    .includes(headerStart)

/** Whether a file holds this text. Version control may have changed its line ends. */
export const holds = (path: string, text: string): boolean =>
  isFile(path) && readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === text

/** Writes a file whole or not at all. */
export const writeWhole = (path: string, text: string): void => {
  const draft = `${path}.${process.pid}.tmp`
  try {
    writeFileSync(draft, text)
    renameSync(draft, path)
  } finally {
    rmSync(draft, { force: true })
  }
}

/** Links to folders are not followed, as they may lead in a circle. */
const filesUnder = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = normalized(`${folder}/${entry.name}`)
    if (entry.isDirectory()) return isSkippedFolder(entry.name) ? [] : filesUnder(path)
    return entry.name.includes('.tartak') && isFile(path) ? path : []
  })

export interface Found {
  sources: string[]
  /** Generated files whose source is gone. */
  orphans: string[]
}

/** The Tartak files among some files and folders. */
export const find = (paths: readonly string[]): Found => {
  const files = paths.flatMap((given) => {
    const stats = statSync(given, { throwIfNoEntry: false })
    if (!stats) throw new UsageError(`Cannot find "${given}".`)
    if (stats.isDirectory()) return filesUnder(absolute(given))
    if (!isSource(given) || !stats.isFile()) throw new UsageError(`"${given}" is not a .tartak file or a folder.`)
    return absolute(given)
  })
  const sorted = [...new Set(files)].sort()
  const isOrphan = (path: string): boolean => {
    const source = /^(.*\.tartak)(?:\.d)?\.ts$/s.exec(path)?.[1]
    return source !== undefined && !isFile(source) && isGenerated(path)
  }
  return { sources: sorted.filter(isSource), orphans: sorted.filter(isOrphan) }
}
