// Where `v-once` and `v-memo` stand. `features/memo` of the runtime says why a parent may have to keep them.
import type * as t from '@babel/types'
import type { Child, Element, Markup, Memo, Value } from '../../ir/index.js'
import { findPlain, nativeName } from '../../ir/queries.js'
import { childrenOf, forEachNode } from '../../ir/visit.js'
import type { Settings } from '../../options.js'
import { isName, isRead } from '../../syntax/names.js'
import type { Binding } from '../../syntax/scope.js'
import type { Tree } from '../../syntax/tree.js'
import { walk } from '../../syntax/walk.js'
import { isAssignedLater } from '../../analyze/later-write.js'

/** On Vue 2, its children are those of the component around it. */
const isSlotTemplate = (node: Child): boolean =>
  node.kind === 'element' && nativeName(node) === 'template' && !!findPlain(node.attributes, 'slot')

function markupsOf(value: Value): Markup[] {
  switch (value.kind) {
    case 'markup':
      return [value]
    case 'choice':
      return value.options.flatMap(markupsOf)
    case 'logical':
      return [value.left, value.right].flatMap(markupsOf)
    case 'items':
      return value.items.flatMap(markupsOf)
    case 'list':
      return value.row.results.flatMap(markupsOf)
    default:
      return []
  }
}

/** What stands directly in a parent, through conditions, lists and fragments. */
function directChildren(children: readonly Child[]): Child[] {
  return children.flatMap((child) => {
    if (child.kind === 'hole') return [child, ...directChildren(markupsOf(child.value).map(({ root }) => root))]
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
  private readonly changing = new Map<t.Node, Binding[]>()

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
        if (node.kind === 'memo' && !this.changing.has(node.source)) all.push(node)
        else if (node.kind === 'element') parents.push(node)
      })
    if (all.length === 0) return
    const placed = new Set(parents.filter((one) => !isSlotTemplate(one)).flatMap(memosIn))
    for (const memo of all) {
      if (!placed.has(memo)) this.loose.add(memo.source)
      this.changing.set(memo.source, this.findChanging(memo.source))
    }
  }

  isLoose({ source }: Memo): boolean {
    return this.loose.has(source)
  }

  /** Whether it must unwrap the memos among its children. */
  isParent(element: Element): boolean {
    if (this.changing.size === 0) return false
    if (element.tag.kind === 'native') return this.settings.target === 'vue2' && hasMemoOfSeveral(element)
    const mayGetLoose =
      directChildren(element.children).some(({ kind }) => kind === 'hole') ||
      (this.settings.target === 'vue3' && element.attributes.some(({ kind }) => kind === 'slots'))
    return memosIn(element).length > 0 || (this.loose.size > 0 && mayGetLoose)
  }

  /** The variables that its content reads, and that are assigned again before that is drawn, as a counter of rows is. */
  changingVariables({ source }: Memo): string[] {
    return (this.changing.get(source) ?? []).map(({ identifier }) => identifier.name)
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
