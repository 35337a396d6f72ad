import type * as t from '@babel/types'
import { forEachChild } from './children.js'
import { isJsxRoot } from './jsx.js'
import { isName, type Name } from './names.js'
import { isJsx, type Jsx } from './nodes.js'

/**
 * Where each node first stood, so that answers describe the user's code even after other tools have moved it.
 * Most files are asked only about the way to their JSX and to a few names. The rest is indexed on first need.
 */
export class Parents {
  /** The JSX that the program held at the start, outer before inner. */
  readonly jsxRoots: Jsx[] = []
  /** The most levels of nodes that it had. */
  height = 0
  /** On a class or a member of one. */
  hasDecorators = false
  private readonly parents = new Map<t.Node, t.Node>()
  private readonly occurrences = new Map<string, Name[]>()
  private isComplete = false

  constructor(
    private readonly program: t.Program,
    private readonly watched: readonly string[],
  ) {
    let finds = 0
    let level = 0
    const visit = (node: t.Node, parent: t.Node): void => {
      if (node.type === 'Identifier') {
        if (watched.includes(node.name)) finds++
        return
      }
      if (node.type === 'Decorator') this.hasDecorators = true
      if (isJsxRoot(node, parent)) {
        this.jsxRoots.push(node)
        finds++
      }
      const before = finds
      if (++level > this.height) this.height = level
      forEachChild(node, visit)
      level--
      if (finds > before) forEachChild(node, this.place)
    }
    forEachChild(program, visit)
    if (finds > 0) forEachChild(program, this.place)
  }

  private readonly place = (node: t.Node, parent: t.Node): void => {
    this.parents.set(node, parent)
    if (!isName(node)) return
    const earlier = this.occurrences.get(node.name)
    if (earlier) earlier.push(node)
    else this.occurrences.set(node.name, [node])
  }

  /** A child element that has become an expression counts as new: it may now stand in a new function. */
  private isPlaced(node: t.Node, parent: t.Node | undefined): boolean {
    const known = this.parents.get(node)
    return node === this.program || (!!known && !(isJsx(known) && isJsxRoot(node, parent)))
  }

  private readonly placeAll = (node: t.Node, parent: t.Node): void => {
    if (!this.isPlaced(node, parent)) this.place(node, parent)
    forEachChild(node, this.placeAll)
  }

  private complete(): void {
    if (this.isComplete) return
    this.isComplete = true
    forEachChild(this.program, this.placeAll)
  }

  of(node: t.Node): t.Node | undefined {
    const parent = this.parents.get(node)
    if (parent || node === this.program) return parent
    this.complete()
    return this.parents.get(node)
  }

  /** Each place where a name is written. The list grows as code is adopted. */
  named(name: string): readonly Name[] {
    if (!this.watched.includes(name)) this.complete()
    return this.occurrences.get(name) ?? []
  }

  /** Takes in code that another tool has made. `ancestors` runs from its parent outward. */
  adopt(node: t.Node, ancestors: readonly t.Node[]): void {
    const chain = [node, ...ancestors]
    const firstPlaced = chain.findIndex((one, level) => this.isPlaced(one, chain[level + 1]))
    if (firstPlaced === 0) forEachChild(node, this.placeAll)
    else this.placeAll(chain[firstPlaced - 1], chain[firstPlaced])
  }
}
