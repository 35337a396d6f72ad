// Gives a variable to each `h` that `analyze/owner.ts` says how to find.
import type * as t from '@babel/types'
import { calleesOf } from '../../analyze/h/uses.js'
import type { Survey } from '../../analyze/index.js'
import type { Owner, Source } from '../../analyze/h/owner.js'
import { isArrow, parametersOf } from '../../syntax/nodes.js'
import type { FileInput } from '../context.js'
import type { Change, Lookup, Step, Variable } from './decisions.js'

const surely = (value: Variable): Lookup => [{ kind: 'function', value, trust: 'sure' }]

const readsH = (lookup: Lookup): boolean =>
  lookup.some((step) => 'value' in step && typeof step.value !== 'string' && step.value.name === 'h')

export class HPlanner {
  private readonly variables = new Map<Owner, Variable>()
  private readonly parameters = new Map<t.Function, Variable>()
  private readonly declaredIn = new Map<t.Node, number>()
  private readonly watched = new Set<t.Identifier>()
  private watches = true
  private changes: Change[] = []

  constructor(private readonly file: FileInput) {}

  /** The declarations that newly surveyed JSX needs. */
  declare({ components, owners, helpers }: Survey): Change[] {
    this.changes = []
    for (const { arrow } of components) {
      const isFree = !this.file.settings.injectH || owners.get(arrow)?.offersH
      this.parameter(arrow, isFree ? 'h' : this.nameIn(arrow))
    }
    for (const owner of owners.values()) this.lookup(owner)
    for (const callee of helpers)
      this.changes.push({ kind: 'share-h', callee, lookup: this.lookup(owners.get(callee)) })
    // By the time that another tool makes JSX, the user's calls may be anywhere.
    this.watches = false
    return this.changes
  }

  /** What stands for `h` where this is the owner. With `injectH` off there is none, and `h` is the user's. */
  lookup(owner: Owner | undefined): Lookup {
    if (!owner) return surely({ name: 'h' })
    if (!owner.fn && !owner.around) return this.steps(owner.sources)
    let variable = this.variables.get(owner)
    if (!variable) this.variables.set(owner, (variable = this.declareVariable(owner)))
    return surely(variable)
  }

  private declareVariable({ sources, fn, around, offersH }: Owner): Variable {
    const lookup = this.steps(sources)
    if (!fn) {
      const name = this.file.names.local('h', `around ${this.depthOf(around as t.Node)}`)
      this.changes.push({ kind: 'enclose', node: around as t.Expression, name, lookup })
      return { name }
    }
    const parameter = this.parameters.get(fn)
    const [first] = lookup
    const isParameter = first.kind === 'function' && first.trust === 'sure' && first.value === parameter
    if (isParameter && (offersH || parameter.name !== 'h')) return parameter
    const name = offersH && !readsH(lookup) ? 'h' : this.nameIn(fn)
    this.changes.push({ kind: 'declare-h', fn, name, lookup })
    return { name }
  }

  /** A name that neither hides an `h` from further out nor is taken in this node. */
  private nameIn(node: t.Node): string {
    const count = this.declaredIn.get(node) ?? 0
    this.declaredIn.set(node, count + 1)
    return this.file.names.local('h', `${this.depthOf(node)} ${count}`)
  }

  private depthOf(node: t.Node): number {
    const frame = this.file.analysis.tree.frameOf(node)
    return frame ? this.depthOf(frame.node) + 1 : 0
  }

  private steps(sources: readonly Source[]): Lookup {
    return sources.flatMap((source) => (source.kind === 'outer' ? this.lookup(source.owner) : this.step(source)))
  }

  private step(source: Exclude<Source, { kind: 'outer' }>): Step {
    if ('identifier' in source && source.trust === 'if-proven') this.watch(source.identifier)
    switch (source.kind) {
      case 'variable':
        return { kind: 'function', value: source.identifier, trust: source.trust }
      case 'late-variable':
        return { kind: 'late-variable', value: source.identifier, trust: source.trust }
      case 'argument': {
        const { fn, trust } = source
        if (!isArrow(fn) && !this.parameters.has(fn)) return { kind: 'function', value: 'arguments[0]', trust }
        const isFree = trust === 'sure' && this.file.analysis.offersH(fn)
        const value = this.parameters.get(fn) ?? this.parameter(fn, isFree ? 'h' : this.nameIn(fn))
        return { kind: 'function', value, trust }
      }
      case 'instance-argument': {
        const { fn } = source
        const own = this.parameters.get(fn) ?? (parametersOf(fn)[0] as t.Identifier | undefined)
        return { kind: 'instance', value: own ?? this.parameter(fn, this.file.names.local('vm')), isSure: false }
      }
      case 'this':
        return { kind: 'instance', value: 'this', isSure: source.trust === 'sure' }
      case 'current':
      case 'lend':
      case 'borrow':
        return source
    }
  }

  /** The user's own calls of a variable are what can prove it to be a wrapper of `h`. */
  private watch(identifier: t.Identifier): void {
    if (!this.watches || this.watched.has(identifier)) return
    this.watched.add(identifier)
    const { tree } = this.file.analysis
    const binding = tree.bindingOf(identifier)
    for (const callee of binding ? calleesOf(binding, tree) : []) this.changes.push({ kind: 'watch-h', callee })
  }

  private parameter(fn: t.Function, name: string): Variable {
    const variable = { name }
    this.parameters.set(fn, variable)
    this.changes.push({ kind: 'add-parameter', fn, name })
    return variable
  }
}
