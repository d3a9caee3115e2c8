// The checker's process. It answers one request at a time, and is ended from outside if that takes too long.
import type { Project } from './compiler'
import { configFor } from './config'
import { compilerFor } from './installed'
import { NoTypeScript, type Reply, type Request } from './protocol'

let open: { key: string; project: Project } | undefined

/** A project is kept while the files stay the same, and with it all that was worked out. */
const projectFor = async ({ file, files, revision }: Request): Promise<Project> => {
  const compiler = await compilerFor(file)
  const [config, text] = configFor(file, Object.keys(files), compiler)
  const all = { ...files, [config]: text }
  const key = JSON.stringify([revision, all])
  if (open?.key !== key) open = { key, project: compiler.open(config, all) }
  return open.project
}

const send = (reply: Reply): Promise<unknown> => new Promise((sent) => process.send?.(reply, sent))

const answer = async (request: Request): Promise<Reply> => {
  try {
    const project = await projectFor(request)
    await send({ kind: 'started' })
    const { file, offset } = request
    return offset === undefined
      ? { kind: 'errors', errors: project.diagnostics(file) }
      : { kind: 'type', type: project.typeAt(file, offset) }
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error)
    return { kind: error instanceof NoTypeScript ? 'unavailable' : 'crashed', message }
  }
}

process.on('message', (request: Request) => void answer(request).then(send))
process.on('disconnect', () => process.exit())
