// Plans how each `h` is found, as `analyze/h/owner.ts` says, and gives it a variable.
import type * as t from '@babel/types'
import type { Trust } from '../../analyze/h/binding.js'
import type { Owner, Source } from '../../analyze/h/owner.js'
import { calleesOf } from '../../analyze/h/uses.js'
import type { Survey } from '../../analyze/index.js'
import { compositionSource } from '../../options.js'
import { call, choice, code, copy, fn as arrow, isOfType, member, operation, variable } from '../../plan/build.js'
import type { File } from '../../plan/context.js'
import { helper, instanceRuntime, runtime } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { isArrow, isMember, parametersOf } from '../../syntax/nodes.js'

/** The helpers that ask which component is current. */
const ASKERS = { current: 'currentH', lend: 'lendH', borrow: 'borrowH' } as const

/** One place to look, given what to fall back on. */
interface Step {
  /** The variable that it reads. */
  readonly name?: string
  readonly plan: (otherwise: Plan | undefined) => Plan
}

const inTurn = (steps: readonly Step[]): Plan =>
  steps.reduceRight<Plan | undefined>((otherwise, { plan }) => plan(otherwise), undefined) as Plan

function checked(value: Plan, trust: Trust, otherwise: Plan): Plan {
  if (trust === 'if-proven') return call(instanceRuntime('givenH'), value, otherwise)
  return choice(isOfType(value, 'function'), value, otherwise)
}

const asFunction = (value: Plan, trust: Trust): Step => ({
  name: value.kind === 'variable' ? value.name : undefined,
  plan: (otherwise) => (trust === 'sure' ? value : checked(value, trust, otherwise as Plan)),
})

function asInstance(name: string, isSure: boolean): Step {
  const h = member(variable(name), '$createElement')
  const orElse = (otherwise: Plan): Plan => operation(operation(variable(name), '&&', h), '||', otherwise)
  return { name, plan: (otherwise) => (isSure ? h : orElse(otherwise as Plan)) }
}

export class HPlanner {
  private readonly variables = new Map<Owner, string>()
  private readonly parameters = new Map<t.Function, string>()
  private readonly declaredIn = new Map<t.Node, number>()
  private readonly watched = new Set<t.Identifier>()
  private watches = true

  constructor(private readonly file: File) {}

  /** Plans the declarations that newly surveyed JSX needs. */
  declare({ components, owners, helpers }: Survey): void {
    for (const { arrow } of components) {
      const isFree = !this.file.settings.injectH || owners.get(arrow)?.offersH
      this.addParameter(arrow, isFree ? 'h' : this.nameIn(arrow))
    }
    for (const owner of owners.values()) this.stepsOf(owner)
    for (const node of helpers) {
      const receiver = isMember(node) ? copy(node.object as t.Expression) : undefined
      const value = call(runtime('withH'), this.find(owners.get(node)), code(node), receiver)
      this.file.changes.push({ kind: 'wrap', node, value })
    }
    // By the time that another tool makes JSX, the user's calls may be anywhere.
    this.watches = false
  }

  /** What stands for `h` where this is the owner. With `injectH` off there is none, and `h` is the user's. */
  find(owner: Owner | undefined): Plan {
    return owner ? inTurn(this.stepsOf(owner)) : variable('h')
  }

  private stepsOf(owner: Owner): Step[] {
    if (!owner.fn && !owner.around) return this.steps(owner.sources)
    let name = this.variables.get(owner)
    if (!name) this.variables.set(owner, (name = this.declareVariable(owner)))
    return [asFunction(variable(name), 'sure')]
  }

  private declareVariable({ sources, fn, around, offersH }: Owner): string {
    const { names, changes } = this.file
    const steps = this.steps(sources)
    const value = inTurn(steps)
    if (!fn) {
      const node = around as t.Expression
      const name = names.local('h', `around ${this.depthOf(node)}`)
      changes.push({ kind: 'wrap', node, value: call(arrow([name], code(node)), value) })
      return name
    }
    const parameter = this.parameters.get(fn)
    const isParameter = sources[0].kind === 'argument' && value.kind === 'variable' && value.name === parameter
    if (isParameter && (offersH || parameter !== 'h')) return value.name
    const name = offersH && !steps.some((step) => step.name === 'h') ? 'h' : this.nameIn(fn)
    changes.push({ kind: 'declare', node: fn, name, value })
    return name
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

  private steps(sources: readonly Source[]): Step[] {
    return sources.flatMap((source) => (source.kind === 'outer' ? this.stepsOf(source.owner) : this.step(source)))
  }

  private step(source: Exclude<Source, { kind: 'outer' }>): Step {
    if ('identifier' in source && source.trust === 'if-proven') this.watch(source.identifier)
    switch (source.kind) {
      case 'variable':
        return asFunction(variable(source.identifier.name), source.trust)
      case 'late-variable': {
        const { name } = source.identifier
        const value = call(instanceRuntime('tryRead'), arrow([], variable(name)))
        return { name, plan: (otherwise) => checked(value, source.trust, otherwise as Plan) }
      }
      case 'argument': {
        const { fn, trust } = source
        if (!isArrow(fn) && !this.parameters.has(fn)) return asFunction(member(variable('arguments'), 0), trust)
        const isFree = trust === 'sure' && this.file.analysis.offersH(fn)
        const name = this.parameters.get(fn) ?? this.addParameter(fn, isFree ? 'h' : this.nameIn(fn))
        return asFunction(variable(name), trust)
      }
      case 'instance-argument': {
        const { fn } = source
        const own = this.parameters.get(fn) ?? (parametersOf(fn)[0] as t.Identifier | undefined)?.name
        return asInstance(own ?? this.addParameter(fn, this.file.names.local('vm')), false)
      }
      case 'this':
        return asInstance('this', source.trust === 'sure')
      case 'current':
      case 'lend':
      case 'borrow': {
        // `@vue/composition-api` has its own idea of the current instance.
        const module = compositionSource(this.file.settings)
        const hint = module ? call(helper({ module }, 'getCurrentInstance')) : undefined
        return { plan: (otherwise) => call(instanceRuntime(ASKERS[source.kind]), otherwise, hint) }
      }
    }
  }

  /** The user's own calls of a variable are what can prove it to be a wrapper of `h`. */
  private watch(identifier: t.Identifier): void {
    if (!this.watches || this.watched.has(identifier)) return
    this.watched.add(identifier)
    const { analysis, changes } = this.file
    const binding = analysis.tree.bindingOf(identifier)
    for (const node of binding ? calleesOf(binding, analysis.tree) : [])
      changes.push({ kind: 'wrap', node, value: call(instanceRuntime('watchH'), code(node)) })
  }

  private addParameter(node: t.Function, name: string): string {
    this.parameters.set(node, name)
    this.file.changes.push({ kind: 'add-parameter', node, name })
    return name
  }
}
