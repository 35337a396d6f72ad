import type * as t from '@babel/types'
import { ambientNames, isScope } from './declarations.js'
import { isJsxRoot } from './jsx.js'
import { isName, isRead, isWritten, type Name } from './names.js'
import { isField, isFunction, isJsx, isWrapper, type Jsx } from './nodes.js'
import { Scope, type Binding } from './scope.js'
import { forEachChild } from './walk.js'

interface Uses {
  readonly reads: Name[]
  isReassigned: boolean
}

/** All occurrences of one name. */
interface Occurrences {
  /** Those that have yet to be resolved. */
  readonly pending: Name[]
  /** The uses of a global are under `undefined`. */
  byBinding?: Map<Binding | undefined, Uses>
}

/** A function or a class field: code that runs when something asks, and not where it stands. */
export interface Frame {
  readonly node: t.Node
  /** Its child that leads to the node that was asked about: a parameter, or the body. */
  readonly part: t.Node
}

/** A computed key, a decorator and the subject of a `switch` run outside the node that holds them. */
const runsOutside = (child: t.Node, parent: t.Node): boolean =>
  child.type === 'Decorator' ||
  ('key' in parent && parent.key === child) ||
  (parent.type === 'SwitchStatement' && parent.discriminant === child)

/**
 * A program's parents, scopes and references. It remembers where each node first stood, so its answers
 * describe the user's code even after other tools have moved it. Scopes and references are worked out on demand.
 */
export class Tree {
  /** The JSX that the program held at the start, outer before inner. */
  readonly jsxRoots: Jsx[] = []
  readonly ambient: ReadonlySet<string>
  private readonly parents = new Map<t.Node, t.Node>()
  private readonly occurrences = new Map<string, Occurrences>()
  private readonly scopes = new Map<t.Node, Scope>()
  private readonly hidden = new Set<t.Identifier>()

  constructor(readonly program: t.Program) {
    const index = (node: t.Node, parent: t.Node): void => {
      this.parents.set(node, parent)
      if (isName(node)) this.note(node)
      else if (isJsxRoot(node, parent)) this.jsxRoots.push(node)
      forEachChild(node, index)
    }
    forEachChild(program, index)
    this.ambient = new Set(ambientNames(program))
  }

  private note(node: Name): void {
    const earlier = this.occurrences.get(node.name)
    if (earlier) earlier.pending.push(node)
    else this.occurrences.set(node.name, { pending: [node] })
  }

  /** Takes in code that another tool has made. `ancestors` runs from its parent outward. */
  adopt(node: t.Node, ancestors: readonly t.Node[]): void {
    // A child element that has become an expression may now stand in a new function.
    const isPlaced = (child: t.Node, parent: t.Node | undefined): boolean => {
      const known = this.parents.get(child)
      return child === this.program || (!!known && !(isJsx(known) && isJsxRoot(child, parent)))
    }
    const index = (child: t.Node, parent: t.Node): void => {
      if (!isPlaced(child, parent)) {
        this.parents.set(child, parent)
        if (isName(child)) this.note(child)
      }
      forEachChild(child, index)
    }
    const chain = [node, ...ancestors]
    const firstPlaced = chain.findIndex((one, level) => isPlaced(one, chain[level + 1]))
    if (firstPlaced === 0) forEachChild(node, index)
    else index(chain[firstPlaced - 1], chain[firstPlaced])
  }

  /** Keeps a generated variable out of the scopes. */
  hide(identifier: t.Identifier): void {
    this.hidden.add(identifier)
  }

  readonly parentOf = (node: t.Node): t.Node | undefined => this.parents.get(node)

  /** The node with its casts and parentheses. */
  outermost(node: t.Node): t.Node {
    const parent = this.parentOf(node)
    return parent && isWrapper(parent) ? this.outermost(parent) : node
  }

  findAncestor<Found extends t.Node>(node: t.Node, test: (node: t.Node) => node is Found): Found | undefined {
    let ancestor = this.parentOf(node)
    while (ancestor && !test(ancestor)) ancestor = this.parentOf(ancestor)
    return ancestor
  }

  isInside(node: t.Node, ancestor: t.Node): boolean {
    return !!this.findAncestor(node, (one): one is t.Node => one === ancestor)
  }

  private enclosing(node: t.Node, test: (node: t.Node) => boolean): Frame | undefined {
    for (let part = node, parent = this.parentOf(part); parent; part = parent, parent = this.parentOf(part)) {
      if (test(parent) && !runsOutside(part, parent)) return { node: parent, part }
    }
    return undefined
  }

  frameOf(node: t.Node): Frame | undefined {
    return this.enclosing(node, (one) => isFunction(one) || isField(one))
  }

  functionOf(node: t.Node): t.Function | undefined {
    return this.enclosing(node, isFunction)?.node as t.Function | undefined
  }

  /** The scope that a function or a block makes. */
  scopeIn(node: t.Node): Scope {
    let scope = this.scopes.get(node)
    if (!scope) {
      const outer = node === this.program ? undefined : this.scopeOf(node)
      this.scopes.set(node, (scope = new Scope(node, this.parentOf(node), outer, this.hidden)))
    }
    return scope
  }

  /** The scope in which a node stands. */
  scopeOf(node: t.Node): Scope {
    return this.scopeIn(this.enclosing(node, isScope)?.node ?? this.program)
  }

  bindingOf(node: Name): Binding | undefined {
    return this.scopeOf(node).lookup(node.name)
  }

  /** Resolves all occurrences of a name at once, so that many variables of one name take linear time. */
  private usesOf(name: string, binding: Binding | undefined): Uses | undefined {
    const occurrences = this.occurrences.get(name)
    if (!occurrences) return undefined
    const byBinding = (occurrences.byBinding ??= new Map<Binding | undefined, Uses>())
    for (const node of occurrences.pending.splice(0)) {
      const parent = this.parentOf(node) as t.Node
      const isAssigned = isWritten(node, this.parentOf)
      const reads = isRead(node, parent, this.parentOf(parent))
      const isInitialized = parent.type === 'VariableDeclarator' && parent.id === node && !!parent.init
      if (!isAssigned && !reads && !isInitialized) continue
      const target = this.scopeOf(node).lookup(name)
      const uses = byBinding.get(target) ?? { reads: [], isReassigned: false }
      byBinding.set(target, uses)
      if (reads) uses.reads.push(node)
      if (isAssigned || (isInitialized && target?.identifier !== node)) uses.isReassigned = true
    }
    return byBinding.get(binding)
  }

  referencesOf(binding: Binding): readonly Name[] {
    return this.usesOf(binding.identifier.name, binding)?.reads ?? []
  }

  /** The places that read a name which nothing declares. */
  globalReferences(name: string): readonly Name[] {
    return this.usesOf(name, undefined)?.reads ?? []
  }

  isReassigned(binding: Binding): boolean {
    if (binding.kind === 'const' || binding.kind === 'import') return false
    return !!this.usesOf(binding.identifier.name, binding)?.isReassigned
  }
}
