// Go to definition, and references.
import type { Location } from 'vscode-languageserver'
import type { Binding } from '../resolve/bindings'
import { importedPath, importsOf } from '../resolve/modules'
import type { Name } from '../syntax/tree'
import { touches, type Pointer, type SourceFile } from './snapshot'

/** A binding, and the file that it is in. */
export interface Bound {
  file: SourceFile
  binding: Binding
}

/** The name at the cursor, and where it was first bound, which for an imported one is in another file. */
export const nameAt = ({ snapshot, file, offset }: Pointer): (Bound & { name: Name }) | undefined => {
  const [name, binding] = [...file.resolution.bindingOf].find(([each]) => each.text && touches(each, offset)) ?? []
  if (!name || !binding) return undefined
  if (binding.kind !== 'import') return { name, file, binding }
  const home = snapshot.fileOf(binding.module)
  return { name, file: home, binding: home.resolution.bindingOf.get(binding.definition.name) ?? binding }
}

const importedFileAt = ({ snapshot, file: { module }, offset }: Pointer): SourceFile | undefined => {
  const statement = module.statements.find((each) => each.kind === 'import' && touches(each.path, offset))
  const path = statement?.kind === 'import' ? importedPath(module.path, statement.path.text) : undefined
  return path === undefined ? undefined : snapshot.fileAt(path)
}

export const definition = (pointer: Pointer): Location | undefined => {
  const found = nameAt(pointer)
  return found ? found.file.locationOf(found.binding.name) : importedFileAt(pointer)?.locationOf({ start: 0, end: 0 })
}

/** A binding, and then each import of it in the workspace. */
export const withImports = (origin: Bound, { snapshot }: Pointer): Bound[] => {
  const { file: home, binding } = origin
  if (binding.kind !== 'definition') return [origin]
  const importers = snapshot.workspace
    .sourcesAround(home.module.path)
    .flatMap((path) => snapshot.modules.get(path) ?? [])
    .filter((module) => importsOf(module).includes(home.module.path))
    .map((module) => snapshot.fileOf(module))
  const imports = importers.flatMap((file) =>
    file.resolution.bindings
      .filter((each) => each.kind === 'import' && each.definition === binding.definition)
      .map((each) => ({ file, binding: each })),
  )
  return [origin, ...imports]
}

/** Where a binding's name is written, with the place that binds it first. */
export const mentionsOf = ({ name, uses }: Binding): Name[] => [name, ...[...uses].sort((a, b) => a.start - b.start)]

export const references = (pointer: Pointer, includeDeclaration: boolean): Location[] => {
  const found = nameAt(pointer)
  return (found ? withImports(found, pointer) : [])
    .flatMap(({ file, binding }) => mentionsOf(binding).map(file.locationOf))
    .slice(includeDeclaration ? 0 : 1)
}
