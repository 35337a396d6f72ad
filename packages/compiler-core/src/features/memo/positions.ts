// Where `v-once` and `v-memo` stand. `features/memo` of the runtime says why a parent may have to keep them.
import type * as t from '@babel/types'
import type { Child, Element, Markup, Memo } from '../../ir/index.js'
import { findPlain, nativeName } from '../../ir/queries.js'
import { childrenOf, forEachNode, possibleMarkups } from '../../ir/visit.js'
import type { Settings } from '../../options.js'
import type { Tree } from '../../syntax/tree.js'
import { findTiming, type Timing } from '../../analyze/kept-timing.js'

/** On Vue 2, its children are those of the component around it. */
const isSlotTemplate = (node: Child): boolean =>
  node.kind === 'element' && nativeName(node) === 'template' && !!findPlain(node.attributes, 'slot')

/** What stands directly in a parent, through conditions, lists and fragments. */
function directChildren(children: readonly Child[]): Child[] {
  return children.flatMap((child) => {
    if (child.kind === 'hole') return [child, ...directChildren(possibleMarkups(child.value).map(({ root }) => root))]
    const isTransparent = child.kind === 'conditional' || child.kind === 'fragment' || isSlotTemplate(child)
    return isTransparent ? directChildren(childrenOf(child)) : child
  })
}

const memosIn = ({ children }: Element): Memo[] => directChildren(children).filter((one) => one.kind === 'memo')

/** On Vue 2, whether one of an element's children may be several vnodes, which no wrapper can hold. */
const hasMemoOfSeveral = (element: Element): boolean =>
  !isSlotTemplate(element) &&
  memosIn(element).some(({ content }) => content.kind === 'fragment' || !nativeName(content))

export class Memos {
  /** Those whose parent is out of sight, as when a helper returns one. */
  private readonly loose = new Set<t.Node>()
  private readonly timings = new Map<t.Node, Timing>()

  constructor(
    private readonly tree: Tree,
    private readonly settings: Settings,
  ) {}

  /** Takes JSX outer before inner. What is known already stays as it was first seen. */
  note(markups: Iterable<Markup>): void {
    const all: Memo[] = []
    const parents: Element[] = []
    for (const { root } of markups)
      forEachNode(root, (node) => {
        if (node.kind === 'memo' && !this.timings.has(node.source)) all.push(node)
        else if (node.kind === 'element') parents.push(node)
      })
    if (all.length === 0) return
    const placed = new Set(parents.filter((one) => !isSlotTemplate(one)).flatMap(memosIn))
    for (const memo of all) {
      if (!placed.has(memo)) this.loose.add(memo.source)
      this.timings.set(memo.source, findTiming(memo.source, this.tree))
    }
  }

  isLoose({ source }: Memo): boolean {
    return this.loose.has(source)
  }

  /** Whether it must unwrap the memos among its children. */
  isParent(element: Element): boolean {
    if (this.timings.size === 0) return false
    if (element.tag.kind === 'native') return this.settings.target === 'vue2' && hasMemoOfSeveral(element)
    const mayGetLoose =
      directChildren(element.children).some(({ kind }) => kind === 'hole') ||
      (this.settings.target === 'vue3' && element.attributes.some(({ kind }) => kind === 'slots'))
    return memosIn(element).length > 0 || (this.loose.size > 0 && mayGetLoose)
  }

  timingOf({ source }: Memo): Timing {
    return this.timings.get(source) as Timing
  }
}
