import { isRunnable, type Runnable } from '../checker/check'
import { importsOf, Modules, parseModule, type Module } from '../resolve/modules'
import { translate, type Translation } from '../translate'
import { readSource } from './disk'
import { report } from './report'

/** The Tartak files on disk, as they are during one run. Each is translated, and its problems reported, once. */
export class Sources {
  readonly modules = new Modules(readSource)
  private readonly translations = new Map<string, Translation>()

  constructor(private readonly options: { tests: boolean }) {}

  /** A file that must be there. Reading it once more throws the reason if it is not. */
  module(path: string): Module {
    return this.modules.get(path) ?? parseModule(path, readSource(path))
  }

  translation(path: string): Translation {
    const known = this.translations.get(path)
    if (known) return known
    const translation = translate(this.module(path), this.modules, this.options)
    this.translations.set(path, translation)
    report(translation.module, translation.problems)
    return translation
  }

  /** All that a file imports, however indirectly, or nothing if any of those has an error. */
  imports(importer: Module): Runnable[] | undefined {
    const paths = new Set(importsOf(importer).flatMap((path) => [...this.modules.reachedFrom(path).keys()]))
    const translations = [...paths].filter((path) => this.modules.get(path)).map((path) => this.translation(path))
    return translations.every(isRunnable) ? translations : undefined
  }
}
