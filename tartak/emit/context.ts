import type { Binding } from '../resolve/bindings'
import type { Resolution } from '../resolve/resolve'
import type { Expression, Lambda, Span } from '../syntax/tree'
import type { Code, Variable } from './code'
import { safeName } from './spelling'

export interface Declaration {
  kind: 'type' | 'interface'
  name: string
  /** The type parameters, as they are declared. */
  parameters: readonly Code[]
  /** For an interface, the type of its `return`. */
  body: Code
  isExported: boolean
  doc?: string
  /** The Tartak that its name stands for. */
  span: Span
}

/** A function whose alias is known, so that it can be called directly. */
export interface Callee {
  lambda: Lambda
  /** Its alias, of some arguments. */
  call(args: readonly Code[]): Code
  /** Its `Fn`. */
  value(): Code
  /** Whether a call is sure to wait if `any` of its arguments is generic, or if `all` are. */
  waitsFor: 'any' | 'all' | undefined
}

/** Where an expression stands. */
export interface Place {
  /** Its value is the result of its function. */
  isTail?: boolean
  /** It is an argument of a loop's next step. */
  isCarried?: boolean
  /** It is in a branch, which may not be taken. */
  isBranch?: boolean
  isPattern?: boolean
}

/** What the statements of a file share. */
export class Output {
  /** The names of the output that are needed from each import. */
  readonly imported = new Map<Binding, Set<string>>()
  /** The functions whose direct `Fn` has been declared. */
  readonly withDirectFn = new Set<Binding>()

  /** The functions, of those emitted so far, whose body waits while their parameters are generic. */
  readonly waiting = new Set<Binding>()

  constructor(readonly resolution: Resolution) {}

  import(binding: Binding, name: string): void {
    this.imported.set(binding, (this.imported.get(binding) ?? new Set<string>()).add(name))
  }
}

/** The state of emitting one statement. */
export class Context {
  readonly declarations: Declaration[] = []
  /** The `let`s that need no variable: functions, and the constants of a section. */
  readonly known = new Map<Binding, Callee | Code>()
  /** The locals that are one member of a union here, and need not be split again. */
  readonly split = new Set<Variable>()
  private readonly variables = new Map<Binding, Variable>()
  private readonly roles = new Map<string, number>([['fn', 1]])
  private temporaries = 0

  constructor(
    readonly output: Output,
    /** What the names of the statement's helpers start with. */
    private readonly prefix: string,
    /** The definition that is being emitted. A section has none. */
    readonly definition: Binding | undefined,
    /** Each kind of expression has its own file, and reaches the others through this. */
    private readonly emitter: (node: Expression, place: Place, context: Context) => Code,
  ) {}

  get resolution(): Resolution {
    return this.output.resolution
  }

  /** Whether the statement may be run for each step of a loop. */
  get isStep(): boolean {
    return !this.definition || this.resolution.recursion.steps.has(this.definition)
  }

  get isLoop(): boolean {
    return this.definition !== undefined && this.resolution.recursion.loops.has(this.definition)
  }

  recursesWith(binding: Binding): boolean {
    return (this.definition && this.resolution.recursion.groups.get(this.definition)?.has(binding)) ?? false
  }

  emit(node: Expression, place: Place): Code {
    return this.emitter(node, place, this)
  }

  /** Emits a part whose value is not the result. */
  inner(node: Expression, { isBranch, isPattern, isCarried }: Place): Code {
    return this.emitter(node, { isBranch, isPattern, isCarried }, this)
  }

  /** The binding of a name that is bound where it stands. */
  bindingAt(name: Extract<Expression, { kind: 'name' }>): Binding {
    const binding = this.resolution.bindingOf.get(name)
    if (!binding) throw new Error(`The resolver did not bind ${name.text}.`)
    return binding
  }

  variableOf(binding: Binding): Variable {
    const { name, hides, isSplit } = binding
    const variable = this.variables.get(binding) ?? {
      name: hides ? `${name.text}$${hides + 1}` : safeName(name.text),
      isSplit,
    }
    this.variables.set(binding, variable)
    return variable
  }

  temporary(): Variable {
    return { name: `$${++this.temporaries}` }
  }

  /** A new name for a helper, such as `bill$filter`, and then `bill$filter$2`. */
  helperName(role: string): string {
    const count = (this.roles.get(role) ?? 0) + 1
    this.roles.set(role, count)
    return `${this.prefix}$${role}${count > 1 ? `$${count}` : ''}`
  }
}
