// Where vnodes go. Caching one is safe only if nothing but Vue's patch will see it.
import type * as t from '@babel/types'
import type { Child, Element, Value } from '../ir/index.js'
import { childrenOf } from '../ir/visit.js'
import { isElementTag } from '../lower/tag.js'
import { ROW_ARGUMENTS } from '../lower/value.js'
import { isJsxRoot } from '../syntax/jsx.js'
import { methodName, pairsOf, unwrap, type Jsx } from '../syntax/nodes.js'
import type { Tree } from '../syntax/tree.js'
import { useOf, variableOf } from '../syntax/uses.js'
import type { Renders } from './render.js'

/** A value that goes to the `return` of a render function, and nowhere else. */
export interface Placement {
  /** It may be evaluated several times in one render. */
  readonly repeats: boolean
  /** It may be the root of the component, which Vue and the parent write to. */
  readonly mayBeRoot: boolean
}

/** By node, with no casts around it. */
type Placements = Map<t.Node, Placement>

const SEEING_KEYS = ['is', 'directives', 'hook']

/** Whether a spread may bring an `is`, a directive or a hook, and so hand the vnode to other code. */
const isOpaque = ({ node }: Value): boolean =>
  pairsOf(node)?.some(({ key }) => SEEING_KEYS.includes(key) || key.startsWith('onVnode')) ?? true

export const hasOpaqueSpread = ({ attributes }: Element): boolean =>
  attributes.some((one) => (one.kind === 'spread' || one.kind === 'bind') && isOpaque(one.value))

/** Whether only Vue sees the children: a component or a custom directive can read and change them. */
export const hidesChildren = (element: Element): boolean =>
  element.tag.kind === 'native' &&
  !hasOpaqueSpread(element) &&
  element.attributes.every((one) => one.kind !== 'directive' || one.name === 'show')

function placeChild(child: Child, placement: Placement, found: Placements): void {
  if (child.kind === 'hole') return placeValue(child.value, placement, found)
  if (child.kind === 'memo' || (child.kind === 'element' && !hidesChildren(child))) return
  const inner = child.kind === 'element' ? { ...placement, mayBeRoot: false } : placement
  for (const one of childrenOf(child)) placeChild(one, inner, found)
}

/** Records the placement of a value, and of each part of it that goes the same way. */
function placeValue(value: Value, placement: Placement, found: Placements): void {
  found.set(unwrap(value.node), placement)
  const placeAll = (parts: readonly Value[], given = placement): void =>
    parts.forEach((part) => placeValue(part, given, found))
  if (value.kind === 'markup') placeChild(value.root, placement, found)
  else if (value.kind === 'choice') placeAll(value.options)
  else if (value.kind === 'logical') placeAll([value.left, value.right])
  else if (value.kind === 'items') placeAll(value.items)
  else if (value.kind === 'list') placeAll(value.row.results, { ...placement, repeats: true })
}

/** Follows a value outward through the script, and through any JSX that it is put into. */
export class Destinations {
  private readonly inJsx = new Map<Jsx, Placements>()

  constructor(
    private readonly tree: Tree,
    private readonly renders: Renders,
    private readonly lower: (jsx: Jsx) => Value,
  ) {}

  /** Gives nothing if the value could go anywhere but to the `return` of its render function. */
  of(node: t.Node, seen: readonly t.Node[] = []): Placement | undefined {
    const use = useOf(node, this.tree)
    switch (use.kind) {
      case 'part':
        return this.of(use.whole, seen)
      case 'child': {
        const jsx = this.tree.findAncestor(node, (one) => isJsxRoot(one, this.tree.parentOf(one)))
        return jsx && this.placementsIn(jsx).get(node)
      }
      case 'result':
        return use.fn === this.renders.around(node)?.fn ? { repeats: false, mayBeRoot: true } : this.ofRow(use.fn, seen)
      case 'initial-value':
        return seen.includes(node) ? undefined : this.ofVariable(node, [...seen, node])
      default:
        return undefined
    }
  }

  private ofRow(fn: t.Function, seen: readonly t.Node[]): Placement | undefined {
    const use = useOf(fn, this.tree)
    if (use.kind !== 'argument' || ROW_ARGUMENTS.get(methodName(use.call)) !== use.index) return undefined
    const list = this.of(use.call, seen)
    return list && { ...list, repeats: true }
  }

  private ofVariable(value: t.Node, seen: readonly t.Node[]): Placement | undefined {
    const variable = variableOf(value, this.tree)
    if (!variable || this.tree.isReassigned(variable)) return undefined
    const references = this.tree.referencesOf(variable).filter((one) => !isElementTag(one, this.tree))
    if (references.length !== 1) return undefined
    const [reference] = references
    return this.tree.functionOf(reference) === this.tree.functionOf(value) ? this.of(reference, seen) : undefined
  }

  private placementsIn(jsx: Jsx): Placements {
    let found = this.inJsx.get(jsx)
    if (!found) {
      this.inJsx.set(jsx, (found = new Map()))
      const placement = this.of(jsx)
      if (placement) placeValue(this.lower(jsx), placement, found)
    }
    return found
  }
}
