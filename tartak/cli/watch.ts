// `tartak --watch`
import { watch as watchFolders } from 'chokidar'
import { existsSync, statSync } from 'node:fs'
import { posix } from 'node:path'
import { buildFiles, removeOutput, type BuildOptions } from './build'
import { absolute, find, isSkippedFolder, isSource } from './disk'
import { reportSystemError } from './report'
import { Sources } from './sources'

/** An editor may save in several steps, and a checkout changes many files at once. */
const quietMilliseconds = 60

/** Compiles, and then compiles again whatever a change touches. It never ends. */
export const watch = (paths: readonly string[], options: BuildOptions): Promise<never> => {
  // Bad paths are refused before anything starts.
  find(paths)
  const folders = paths.map(absolute).filter((path) => statSync(path).isDirectory())
  /** For each source, the files that its output depends on. */
  let inputs = new Map<string, ReadonlyMap<string, unknown>>()
  /** The folders of single files, and of imports from elsewhere. Only the files directly in them matter. */
  const shallow = new Set(
    paths
      .map(absolute)
      .filter((path) => !folders.includes(path))
      .map(posix.dirname),
  )
  const changed = new Set<string>()
  let timer: NodeJS.Timeout | undefined

  const isSearched = (folder: string): boolean =>
    folders.some((root) => {
      const steps = posix.relative(root, folder).split('/')
      return !steps.some(isSkippedFolder)
    })

  const watcher = watchFolders([...folders, ...shallow], {
    ignoreInitial: true,
    ignored: (path, stats) =>
      stats?.isDirectory() ? !isSearched(absolute(path)) && !shallow.has(absolute(path)) : !!stats && !isSource(path),
  })

  const rebuild = (): void => {
    const sources = new Sources(options)
    const present = find(paths.filter((path) => existsSync(path))).sources
    const before = inputs
    inputs = new Map(present.map((path) => [path, sources.modules.reachedFrom(path)]))
    for (const path of before.keys()) if (!inputs.has(path)) removeOutput(path, options)
    const touched = present.filter(
      (path) => !before.has(path) || [...changed].some((each) => inputs.get(path)?.has(each)),
    )
    changed.clear()
    if (touched.length > 0) buildFiles(touched, sources, options)
    for (const folder of new Set([...inputs.values()].flatMap((each) => [...each.keys()].map(posix.dirname)))) {
      if (isSearched(folder) || shallow.has(folder)) continue
      shallow.add(folder)
      watcher.add(folder)
    }
  }

  const attempt = (): void => {
    try {
      rebuild()
    } catch (error) {
      reportSystemError(error)
    }
  }

  watcher.on('error', reportSystemError)
  watcher.on('all', (_event, path) => {
    changed.add(absolute(path))
    clearTimeout(timer)
    timer = setTimeout(attempt, quietMilliseconds)
  })
  // The first build comes after the watcher is ready, so that no change falls between the two.
  watcher.once('ready', () => {
    attempt()
    console.log('Watching for changes.')
  })
  return new Promise(() => {})
}
