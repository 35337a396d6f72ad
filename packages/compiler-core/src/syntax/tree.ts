import type * as t from '@babel/types'
import { ambientNames, isScope } from './declarations.js'
import { isRead, isWritten, type Name } from './names.js'
import { isField, isFunction, isJsx, isWrapper, type Jsx } from './nodes.js'
import { Parents } from './parents.js'
import { Scope, type Binding } from './scope.js'

interface Uses {
  readonly reads: Name[]
  /** Apart from its declaration. */
  readonly writes: Name[]
}

/** The uses of each variable of one name. Those of a global are under `undefined`. */
interface Resolved {
  readonly byBinding: Map<Binding | undefined, Uses>
  /** How many of the name's occurrences that covers. */
  count: number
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

/** A program's parents, scopes and references. Each is worked out on demand. */
export class Tree {
  readonly parents: Parents
  readonly ambient: ReadonlySet<string>
  private readonly resolved = new Map<string, Resolved>()
  private readonly scopes = new Map<t.Node, Scope>()
  private readonly hidden = new Set<t.Identifier>()

  /** `watched` is the names that are sure to be asked about. */
  constructor(
    readonly program: t.Program,
    watched: readonly string[] = [],
  ) {
    this.parents = new Parents(program, watched)
    this.ambient = new Set(ambientNames(program))
  }

  get jsxRoots(): readonly Jsx[] {
    return this.parents.jsxRoots
  }

  /** The JSX, and the arrays of it, that stand in no other. */
  outermostSites(): t.Expression[] {
    const sites: t.Expression[] = []
    const candidates = this.jsxRoots.map((root) => {
      const parent = this.parentOf(root)
      return parent?.type === 'ArrayExpression' ? parent : root
    })
    candidates.sort((a, b) => (a.start as number) - (b.start as number))
    for (const site of candidates) if ((site.start as number) >= (sites.at(-1)?.end ?? 0)) sites.push(site)
    return sites
  }

  /** Keeps a generated variable out of the scopes. */
  hide(identifier: t.Identifier): void {
    this.hidden.add(identifier)
  }

  readonly parentOf = (node: t.Node): t.Node | undefined => this.parents.of(node)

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

  /** Whether it is written in JSX, with no function between the two. */
  isInJsx(node: t.Node): boolean {
    const around = this.findAncestor(node, (one): one is t.Node => isJsx(one) || isFunction(one))
    return !!around && isJsx(around)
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
    const occurrences = this.parents.named(name)
    const resolved = this.resolved.get(name) ?? { byBinding: new Map<Binding | undefined, Uses>(), count: 0 }
    this.resolved.set(name, resolved)
    const { byBinding } = resolved
    while (resolved.count < occurrences.length) {
      const node = occurrences[resolved.count++]
      const parent = this.parentOf(node) as t.Node
      const isAssigned = isWritten(node, this.parentOf)
      const reads = isRead(node, parent, this.parentOf(parent))
      const isInitialized = parent.type === 'VariableDeclarator' && parent.id === node && !!parent.init
      if (!isAssigned && !reads && !isInitialized) continue
      const target = this.scopeOf(node).lookup(name)
      const uses = byBinding.get(target) ?? { reads: [], writes: [] }
      byBinding.set(target, uses)
      if (reads) uses.reads.push(node)
      if (isAssigned || (isInitialized && target?.identifier !== node)) uses.writes.push(node)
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

  writesOf(binding: Binding): readonly Name[] {
    if (binding.kind === 'const' || binding.kind === 'import') return []
    return this.usesOf(binding.identifier.name, binding)?.writes ?? []
  }

  isReassigned(binding: Binding): boolean {
    return this.writesOf(binding).length > 0
  }
}
