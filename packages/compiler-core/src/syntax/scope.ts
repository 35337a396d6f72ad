import type * as t from '@babel/types'
import { declaredIn, type Declared } from './declarations.js'

export interface Binding extends Declared {
  readonly scope: Scope
}

const statementsOf = (node: t.Node): t.Node[] => ('body' in node && Array.isArray(node.body) ? node.body : [])

/** The variables of one function or block. */
export class Scope {
  private readonly bindings = new Map<string, Binding>()
  private statementCount: number
  private seen: Set<t.Node> | undefined

  constructor(
    readonly node: t.Node,
    private readonly parentNode: t.Node | undefined,
    readonly parent: Scope | undefined,
    /** Variables that are not the user's. */
    private readonly hidden: ReadonlySet<t.Identifier>,
  ) {
    this.statementCount = statementsOf(node).length
    this.add(declaredIn(node, parentNode))
  }

  private add(declared: readonly Declared[]): void {
    for (const { identifier, kind, declaration, module } of declared) {
      // `var` makes no new variable where a parameter has the name.
      const isParameter = kind === 'var' && this.parent?.own(identifier.name)?.declaration === this.parentNode
      if (this.bindings.has(identifier.name) || this.hidden.has(identifier) || (this.parent && isParameter)) continue
      this.bindings.set(identifier.name, { identifier, kind, declaration, module, scope: this })
    }
  }

  /** Learns what other tools have declared here, or further out, since the last look. What they removed stays known. */
  refresh(): void {
    const statements = statementsOf(this.node)
    if (statements.length !== this.statementCount) {
      const seen = (this.seen ??= new Set())
      const body = statements.filter((statement) => !seen.has(statement))
      for (const statement of body) seen.add(statement)
      this.statementCount = statements.length
      // A `var` with a position is the user's, from a block that has been compiled away.
      const isNew = ({ kind, identifier }: Declared): boolean => kind !== 'var' || !identifier.loc
      this.add(declaredIn({ ...this.node, body } as t.Node, this.parentNode).filter(isNew))
    }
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
