// Whose `h` makes the vnodes of some JSX on Vue 2. It decides their refs, local components, slots and scoped CSS.
import type * as t from '@babel/types'
import { createInitializedTest } from '../../syntax/initialized.js'
import { isSite } from '../../syntax/jsx.js'
import { isConstructor, isFunction, isMethod } from '../../syntax/nodes.js'
import type { Binding } from '../../syntax/scope.js'
import type { Frame, Tree } from '../../syntax/tree.js'
import { findEager } from '../../syntax/walk.js'
import type { Functionals } from '../functional.js'
import type { HBindings } from './binding.js'
import { OwnSources, type OwnSource } from './sources.js'
import { isComponentPart, type Roles } from '../roles.js'

/** One place to look. Unless it is sure, it is checked at run time, and the next one follows. */
export type Source = OwnSource | { readonly kind: 'outer'; readonly owner: Owner }

export interface Owner {
  readonly sources: readonly Source[]
  /** The function that looks once, on entry. */
  readonly fn?: t.Function
  /** Where no function can look, as in a class field, the expression that does. With neither, each use looks. */
  readonly around?: t.Expression
  /** Code in the function may call `h` by name, and no variable of the user's is in the way. */
  readonly offersH?: boolean
  /** All it knows is who called it. The functions that it makes may be called for another component. */
  readonly isWeak?: boolean
}

const CURRENT: Source = { kind: 'current' }
const LEND: Source = { kind: 'lend' }
const BORROW: Source = { kind: 'borrow' }
const NOBODY: Owner = { sources: [CURRENT], isWeak: true }

const isSure = (source: Source): boolean => 'trust' in source && source.trust === 'sure'
const outer = (owner: Owner): Source => ({ kind: 'outer', owner })

/** Whether looking reads `this` or `arguments`, which mean something else once another tool has moved the code. */
const isBoundToPlace = ({ sources, fn, around }: Owner): boolean =>
  !fn &&
  !around &&
  sources.some((one) => (one.kind === 'outer' ? isBoundToPlace(one.owner) : ['this', 'argument'].includes(one.kind)))

/** The owners of one function: for JSX that sees the same `h` as the function does, and for the rest. */
type Variants = Partial<Record<'same' | 'shadowed', Owner>>

export class Owners {
  private readonly ofFunctions = new Map<t.Node, Variants>()
  private readonly ofExpressions = new Map<t.Node, Owner>()
  private readonly holdsJsx = new Set<t.Node | undefined>()
  private readonly initializedTests = new Map<Binding, (node: t.Node) => boolean>()
  private readonly own: OwnSources

  constructor(
    private readonly tree: Tree,
    private readonly roles: Roles,
    private readonly bindings: HBindings,
    private readonly functionals: Functionals,
  ) {
    this.own = new OwnSources(tree, roles, bindings, functionals)
  }

  /** To be told of JSX before it is asked about. */
  note(roots: readonly t.Node[]): void {
    for (const root of roots) this.holdsJsx.add(this.tree.frameOf(root)?.node)
  }

  /** The `h` that JSX would use in the place of this node. */
  ofCode(node: t.Node): Owner {
    return this.at(node, this.tree.scopeOf(node).lookup('h'))
  }

  ofJsx(root: t.Expression): Owner {
    const owner = this.ofCode(root)
    if (!isBoundToPlace(owner)) return owner
    const around = this.outermostSite(root)
    if (!this.ofExpressions.has(around)) this.ofExpressions.set(around, { sources: owner.sources, around })
    return this.ofExpressions.get(around) as Owner
  }

  /** `visible` is what the name `h` means at the JSX. Any other variable of that name is out of its reach. */
  ofFunction(fn: t.Function, visible: Binding | undefined): Owner {
    const variant = visible?.scope.isWithin(fn) ? 'shadowed' : 'same'
    const variants = this.ofFunctions.get(fn) ?? {}
    this.ofFunctions.set(fn, variants)
    if (visible?.declaration === fn && this.own.isGivenH(visible)) return this.givenH(visible)
    return (variants[variant] ??= this.resolve(fn, visible))
  }

  /** `render(h)` needs nothing declared. */
  private givenH({ identifier }: Binding): Owner {
    const owner = this.ofExpressions.get(identifier) ?? { sources: [{ kind: 'variable', identifier, trust: 'sure' }] }
    this.ofExpressions.set(identifier, owner)
    return owner
  }

  private outermostSite(root: t.Expression): t.Expression {
    const frame = this.tree.frameOf(root)?.node
    let site = root
    for (let node = this.tree.parentOf(root); node && node !== frame; node = this.tree.parentOf(node)) {
      if (isSite(node)) site = node
    }
    return site
  }

  private at(node: t.Node, visible: Binding | undefined): Owner {
    const frame = this.tree.frameOf(node)
    const variable = visible && this.variableAt(node, visible, frame)
    if (variable?.kind === 'variable' && variable.trust === 'sure') return { sources: [variable] }
    const rest = frame ? this.inFrame(frame, node, visible) : NOBODY
    return variable ? { sources: [variable, outer(rest)] } : rest
  }

  /** The variable as a place to look, if it is this frame's own, and could hold `h` by the time that the node runs. */
  private variableAt(node: t.Node, binding: Binding, frame: Frame | undefined): Source | undefined {
    if (!this.isVariableOf(frame, binding)) return undefined
    const trust = this.bindings.judge(binding)
    if (trust === 'never') return undefined
    const { identifier, declaration, kind } = binding
    if (kind === 'parameter' || this.isInitialized(binding, node)) return { kind: 'variable', identifier, trust }
    const mayRunLater = isFunction(node) && !this.tree.isInside(node, declaration)
    return mayRunLater ? { kind: 'late-variable', identifier, trust } : undefined
  }

  /** A parameter is looked at once, on entry, unless the body assigns to it. */
  private isVariableOf(frame: Frame | undefined, binding: Binding): boolean {
    if (binding.kind !== 'parameter') return this.tree.frameOf(binding.declaration)?.node === frame?.node
    const isInBody = frame?.node === binding.declaration && frame.part === (frame.node as t.Function).body
    return isInBody && this.tree.isReassigned(binding) && !this.own.isGivenH(binding)
  }

  private isInitialized(binding: Binding, node: t.Node): boolean {
    const test = this.initializedTests.get(binding) ?? createInitializedTest(binding, this.tree)
    this.initializedTests.set(binding, test)
    return test(node)
  }

  private inFrame({ node: frame, part }: Frame, node: t.Node, visible: Binding | undefined): Owner {
    if (isFunction(frame) && !isConstructor(frame)) {
      const owner = this.ofFunction(frame, visible)
      if (part === frame.body || owner.fn !== frame) return owner
      // A default value is computed before the body has declared anything, and before the parameters after it.
      const isLater = (source: Source): boolean =>
        source.kind === 'variable' && (source.identifier.start ?? 0) >= (part.start ?? Infinity)
      const sources = owner.sources.filter((source) => !isLater(source))
      return { sources: owner.sources.some((one) => isLater(one) && isSure(one)) ? [CURRENT] : sources }
    }
    const parameter = isFunction(frame) && part === frame.body ? this.own.parameter(frame) : []
    const instance: Source[] = this.hasThis(frame, node) ? [{ kind: 'this', trust: 'if-instance' }] : []
    return { sources: [...parameter, ...instance, outer(this.at(frame, visible))] }
  }

  /** In the constructor of a subclass, reading `this` before `super()` throws. */
  private hasThis(frame: t.Node, node: t.Node): boolean {
    if (frame.type !== 'ClassMethod') return true
    const { superClass } = this.tree.parentOf(this.tree.parentOf(frame) as t.Node) as t.Class
    const superCall = findEager(frame.body, (one) => one.type === 'CallExpression' && one.callee.type === 'Super')
    return !superClass || (node.start ?? 0) > (superCall?.end ?? Infinity)
  }

  private resolve(fn: t.Function, visible: Binding | undefined): Owner {
    const role = this.roles.of(fn)
    const around = this.at(fn, visible)
    const sources: Source[] = this.own.of(fn, around.isWeak ? 'alone' : 'in-component')
    const isMember = isMethod(fn) || isComponentPart(role) || this.functionals.has(fn)
    const offersH = isMember && (!visible || (!visible.scope.isWithin(fn) && this.isVues(visible)))

    const sure = sources.findIndex(isSure)
    if (sure >= 0) return { sources: sources.slice(0, sure + 1), fn, offersH }
    if (!around.isWeak) {
      const inherits = sources.length === 0 && !isBoundToPlace(around)
      return inherits ? around : { sources: [...sources, outer(around)], fn, offersH }
    }
    // What a render helper finds on entry also serves the handlers and slots that it makes.
    const lends = isMember || this.holdsJsx.has(fn) || this.own.parameter(fn).length > 0
    const asksFirst = sources.some(({ kind }) => kind === 'current')
    const fromCaller = around === NOBODY || asksFirst ? CURRENT : BORROW
    const last = [lends ? fromCaller : LEND, ...(around === NOBODY ? [] : [outer(around)])]
    return { sources: [...sources.filter(({ kind }) => kind !== 'current'), ...last], fn, offersH, isWeak: !lends }
  }

  /** Whether hiding this `h` behind the injected one changes nothing but the component that it serves. */
  private isVues(binding: Binding): boolean {
    return this.bindings.isVuesExport(binding) || this.own.isGivenH(binding) || this.bindings.judge(binding) === 'sure'
  }
}
