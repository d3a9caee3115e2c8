import { problems } from '../diagnostics/catalogue'
import type { Definition, Import, Name } from '../syntax/tree'
import { functionOf, hotName, type Source } from './bindings'
import { baseName, importedPath, type Module, type Modules } from './modules'
import type { NameResolver } from './names'

/** The files on a way from `start` back to `home`, if there is one. */
const cycleThrough = (start: string, home: string, modules: Modules): string[] | undefined => {
  const importers = modules.reachedFrom(start, home)
  if (!importers.has(home)) return undefined
  const files: string[] = []
  for (let file: string | undefined = home; file !== undefined; file = importers.get(file)) files.push(file)
  return [...files, home].reverse().map(baseName)
}

const loaded = (
  statement: Import,
  path: string,
  home: Module,
  modules: Modules,
  names: NameResolver,
): Module | undefined => {
  const { path: written } = statement
  const cycle = cycleThrough(path, home.path, modules)
  const module = path === home.path ? undefined : modules.get(path)
  if (cycle) names.report(problems.importCycle(written, cycle))
  else if (!module) names.report(problems.missingModule(written, written.text))
  else if (!module.isDecoded) names.report(problems.brokenImport(written, written.text))
  return module?.isDecoded ? module : undefined
}

const definitionNamed = (text: string, { definitions }: Module): Definition | undefined => {
  const exact = definitions.get(text)
  const plain = definitions.get(text.replace(/HOT$/, ''))
  return exact ?? (plain && functionOf(plain) ? plain : undefined)
}

const sourceIn = (module: Module, name: Name, statement: Import, names: NameResolver): Source => {
  const path = statement.path.text
  const definition = definitionNamed(name.text, module)
  if (!definition) {
    const exported = [...module.definitions].filter(([, each]) => each.isExported).map(([text]) => text)
    names.report(problems.missingExport(name, name.text, path, names.nearest(name.text, exported)))
    return { kind: 'foreign', statement }
  }
  if (!definition.isExported) names.report(problems.notExported(name, definition.name.text, path))
  else if (definition.isBroken) names.report(problems.brokenImport(name, path))
  return { kind: 'import', statement, module, definition }
}

/** Brings the names of an import into scope. Those that cannot be imported come too, so that each has one error. */
export const declareImport = (statement: Import, home: Module, modules: Modules, names: NameResolver): void => {
  const path = statement.isBroken ? undefined : importedPath(home.path, statement.path.text)
  const module = path === undefined ? undefined : loaded(statement, path, home, modules, names)
  for (const name of statement.names) {
    const source: Source = module ? sourceIn(module, name, statement, names) : { kind: 'foreign', statement }
    const earlier = names.scope.find(name.text)
    if (source.kind !== 'import') names.declareTopLevel(source, name)
    else if (earlier?.kind === 'import' && earlier.definition === source.definition) names.scope.use(name, earlier)
    else {
      const plain = source.definition.name.text
      names.declareTopLevel(source, name, functionOf(source.definition) ? [plain, hotName(plain)] : [plain])
    }
  }
}
