// Errors come in two rounds: those of syntax and names at once, and TypeScript's when the typing pauses.
import { DiagnosticSeverity, MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver'
import { check, isRunnable } from '../checker/check'
import type { Checker } from '../checker/checker'
import { NoTypeScript } from '../checker/protocol'
import { isSource } from '../cli/disk'
import { isError, problems, type Problem } from '../diagnostics/catalogue'
import { baseName, importedPath } from '../resolve/modules'
import { translate } from '../translate'
import { filesFor, importedFiles } from './evaluation'
import type { CheckerQueue } from './queue'
import { Snapshot, type SourceFile } from './snapshot'
import type { Workspace } from './workspace'

/** In milliseconds. */
const typingPause = 150

/** An error at each import that leads to a file with errors, since types are not checked until those are fixed. */
const brokenImports = ({ module }: SourceFile, snapshot: Snapshot): Problem[] =>
  module.statements.flatMap((each) => {
    const path = each.kind === 'import' && importedPath(module.path, each.path.text)
    if (!path) return []
    const broken = [snapshot.fileAt(path), ...importedFiles(path, snapshot)].find((file) =>
      file?.problems.some(isError),
    )
    return broken ? problems.brokenImport(each.path, baseName(broken.module.path)) : []
  })

const typeErrorsOf = async (file: SourceFile, snapshot: Snapshot, checker: Checker): Promise<Problem[]> => {
  const subject = translate(file.module, snapshot.modules)
  if (!isRunnable(subject)) return []
  const broken = brokenImports(file, snapshot)
  return broken.length > 0 ? broken : check(subject, filesFor(subject, snapshot), checker)
}

interface Findings {
  file: SourceFile
  typeErrors: Problem[]
}

export class Diagnostics {
  /** The paths that have changed since the last pause. */
  private readonly changed = new Set<string>()
  /** By the path of each open file. A check that began with an older entry is dropped. */
  private readonly latest = new Map<string, Findings>()
  private pause: NodeJS.Timeout | undefined
  private hasAskedForTypeScript = false

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly queue: CheckerQueue,
  ) {}

  /** Call it when a file has changed, in the editor or on disk. */
  update(path: string): void {
    if (isSource(path) && this.workspace.opened(path)) this.firstRound(path, new Snapshot(this.workspace))
    this.changed.add(path)
    clearTimeout(this.pause)
    this.pause = setTimeout(() => this.checkAffected(), typingPause)
  }

  /** Call it when a file has been closed, which undoes its unsaved changes. */
  close(uri: string): void {
    const path = this.workspace.pathOf(uri)
    if (this.latest.delete(path)) void this.connection.sendDiagnostics({ uri, diagnostics: [] })
    this.update(path)
  }

  private publish({ file, typeErrors }: Findings): void {
    const document = this.workspace.opened(file.module.path)
    if (!document) return
    const diagnostics = [...file.problems, ...typeErrors].map((problem) => ({
      range: file.rangeOf(problem),
      severity: isError(problem) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      code: problem.code,
      source: 'tartak',
      message: problem.message,
    }))
    void this.connection.sendDiagnostics({ uri: document.uri, version: document.version, diagnostics })
  }

  private firstRound(path: string, snapshot: Snapshot): Findings | undefined {
    const [file, before] = [snapshot.fileAt(path), this.latest.get(path)]
    if (!file) return undefined
    // While the text is the same, its type errors stay until the second round, so that they do not flicker.
    const findings = { file, typeErrors: before?.file.module.text === file.module.text ? before.typeErrors : [] }
    this.latest.set(path, findings)
    this.publish(findings)
    return findings
  }

  private checkAffected(): void {
    const snapshot = new Snapshot(this.workspace)
    const changed = [...this.changed].reverse()
    this.changed.clear()
    // Which TypeScript files a Tartak file depends on, only TypeScript knows.
    const isAffected = (path: string): boolean =>
      changed.some((each) => !isSource(each) || snapshot.modules.reachedFrom(path).has(each))
    const open = this.workspace.openSources()
    for (const path of new Set([...changed.filter((each) => open.includes(each)), ...open.filter(isAffected)])) {
      const findings = this.firstRound(path, snapshot)
      if (findings) this.secondRound(findings, snapshot).catch((error) => this.explain(error))
    }
  }

  private async secondRound(findings: Findings, snapshot: Snapshot): Promise<void> {
    const { file } = findings
    const isWanted = (): boolean => this.latest.get(file.module.path) === findings
    const found = await this.queue.run((checker) => typeErrorsOf(file, snapshot, checker), isWanted)
    if (!found) return
    findings.typeErrors = found
    this.publish(findings)
  }

  private explain(error: unknown): void {
    if (!(error instanceof NoTypeScript)) return this.connection.console.error(String(error))
    if (this.hasAskedForTypeScript) return
    this.hasAskedForTypeScript = true
    const message = `Tartak cannot check or show types. ${error.message}`
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message })
  }
}
