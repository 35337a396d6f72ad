import type * as t from '@babel/types'
import { declaredIn, type Declared } from './declarations.js'

export interface Binding extends Declared {
  readonly scope: Scope
}

const statementCount = (node: t.Node): number => ('body' in node && Array.isArray(node.body) ? node.body.length : 0)

/** The variables of one function or block. */
export class Scope {
  private readonly bindings = new Map<string, Binding>()
  private statements = 0

  constructor(
    readonly node: t.Node,
    private readonly parentNode: t.Node | undefined,
    readonly parent: Scope | undefined,
    /** Variables that are not the user's. */
    private readonly hidden: ReadonlySet<t.Identifier>,
  ) {
    this.collect()
  }

  private collect(): void {
    this.statements = statementCount(this.node)
    for (const { identifier, kind, declaration } of declaredIn(this.node, this.parentNode)) {
      // `var` makes no new variable where a parameter has the name.
      const isParameter = kind === 'var' && this.parent?.own(identifier.name)?.declaration === this.parentNode
      if (this.bindings.has(identifier.name) || this.hidden.has(identifier) || (this.parent && isParameter)) continue
      this.bindings.set(identifier.name, { identifier, kind, declaration, scope: this })
    }
  }

  /** Learns what other tools have declared here, or further out, since the last look. What they removed stays known. */
  refresh(): void {
    if (this.statements !== statementCount(this.node)) this.collect()
    this.parent?.refresh()
  }

  own(name: string): Binding | undefined {
    return this.bindings.get(name)
  }

  lookup(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.lookup(name)
  }

  /** Whether this is the scope of the node, or one inside it. */
  isWithin(node: t.Node): boolean {
    return this.node === node || !!this.parent?.isWithin(node)
  }
}
