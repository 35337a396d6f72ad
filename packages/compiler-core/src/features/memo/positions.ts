// Where `v-once` and `v-memo` stand. The runtime's `memo.ts` says why a parent may have to keep them.
import type * as t from '@babel/types'
import type { Child, Element, Markup, Memo, Value } from '../../ir/index.js'
import { findPlain, nativeName } from '../../ir/queries.js'
import { childrenOf, forEachNode, markupsIn } from '../../ir/visit.js'
import { lower } from '../../lower/index.js'
import { isMemoElement } from '../../lower/memo.js'
import type { Settings } from '../../options.js'
import { isName, isRead } from '../../syntax/names.js'
import { isJsx, type Jsx } from '../../syntax/nodes.js'
import type { Binding } from '../../syntax/scope.js'
import type { Tree } from '../../syntax/tree.js'
import { walk } from '../../syntax/walk.js'
import { isAssignedLater } from '../../analyze/later-write.js'

/** On Vue 2, its children are those of the component around it. */
const isSlotTemplate = (node: Child): boolean =>
  node.kind === 'element' && nativeName(node) === 'template' && !!findPlain(node.attributes, 'slot')

function resultsOf(value: Value): Markup[] {
  switch (value.kind) {
    case 'markup':
      return [value]
    case 'choice':
      return value.options.flatMap(resultsOf)
    case 'logical':
      return [value.left, value.right].flatMap(resultsOf)
    case 'items':
      return value.items.flatMap(resultsOf)
    case 'list':
      return value.row.results.flatMap(resultsOf)
    default:
      return []
  }
}

/** What stands directly in a parent, through conditions, lists and fragments. */
function directChildren(children: readonly Child[]): Child[] {
  return children.flatMap((child) => {
    if (child.kind === 'hole') return [child, ...directChildren(resultsOf(child.value).map(({ root }) => root))]
    const isTransparent = child.kind === 'conditional' || child.kind === 'fragment' || isSlotTemplate(child)
    return isTransparent ? directChildren(childrenOf(child)) : child
  })
}

const memosIn = ({ children }: Element): Memo[] => directChildren(children).filter((one) => one.kind === 'memo')

/** On Vue 2, whether one of an element's children may be several vnodes, which no wrapper can hold. */
export const hasMemoOfSeveral = (element: Element): boolean =>
  !isSlotTemplate(element) &&
  memosIn(element).some(({ content }) => content.kind === 'fragment' || !nativeName(content))

const holdsMemo = (node: t.Node): boolean => isJsx(node) && (isMemoElement(node) || node.children.some(holdsMemo))

export class Memos {
  /** Those whose parent is out of sight, as when a helper returns one. */
  private readonly loose = new Set<t.Node>()
  private readonly changing = new Map<t.Node, Binding[]>()
  private isInFile = false

  constructor(
    private readonly tree: Tree,
    private readonly settings: Settings,
  ) {}

  note(roots: readonly Jsx[]): void {
    for (const outermost of new Set(roots.filter(holdsMemo).map((root) => this.outermostJsx(root)))) {
      this.isInFile = true
      const placed = new Set<Memo>()
      // A parent comes before its children.
      for (const { root } of markupsIn(lower(outermost, this.tree, this.settings)))
        forEachNode(root, (node) => {
          if (node.kind === 'element' && !isSlotTemplate(node)) for (const memo of memosIn(node)) placed.add(memo)
          if (node.kind !== 'memo') return
          if (!placed.has(node)) this.loose.add(node.source)
          this.changing.set(node.source, this.findChanging(node.source))
        })
    }
  }

  isLoose({ source }: Memo): boolean {
    return this.loose.has(source)
  }

  /** Whether it must unwrap the memos among its children. */
  isParent(element: Element): boolean {
    if (!this.isInFile) return false
    if (element.tag.kind === 'native') return this.settings.vue === 2 && hasMemoOfSeveral(element)
    const mayGetLoose =
      directChildren(element.children).some(({ kind }) => kind === 'hole') ||
      (this.settings.vue === 3 && element.attributes.some(({ kind }) => kind === 'slots'))
    return memosIn(element).length > 0 || (this.loose.size > 0 && mayGetLoose)
  }

  /** The variables that its content reads, and that are assigned again before that is drawn, as a counter of rows is. */
  changingVariables({ source }: Memo): string[] {
    return (this.changing.get(source) ?? []).map(({ identifier }) => identifier.name)
  }

  private outermostJsx(jsx: Jsx): Jsx {
    const around = this.tree.findAncestor(jsx, isJsx)
    return around ? this.outermostJsx(around) : jsx
  }

  private findChanging(source: t.Node): Binding[] {
    const { tree } = this
    const read = new Set<Binding>()
    walk(source, (node, parent) => {
      const binding = isName(node) && isRead(node, parent) ? tree.bindingOf(node) : undefined
      if (binding && (binding.identifier.start as number) < (source.start as number)) read.add(binding)
    })
    // One that the content assigns must stay the same variable.
    const isAssignedHere = (binding: Binding): boolean =>
      tree.writesOf(binding).some((one) => tree.isInside(one, source))
    return [...read].filter((binding) => isAssignedLater(binding, source, tree) && !isAssignedHere(binding))
  }
}
