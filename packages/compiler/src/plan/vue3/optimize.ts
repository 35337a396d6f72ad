// Vue trusts a patch flag or a block to describe the old vnode too. JSX can put any vnode in any place, so
// they are given only to vnodes that are anchored: sure to be patched against their own previous version.
import { isInert } from '../../analyze/constant.js'
import { hidesChildren } from '../../analyze/placement.js'
import type { Child, Element, Hole, Markup, Plain, Text } from '../../ir/index.js'
import { findPlain, hasSpread, joinText, nativeName } from '../../ir/queries.js'
import { gatherRuns } from '../structure.js'
import { planAttributes } from './attributes.js'
import { OPEN, type Context, type Optimizing, type Position } from './context.js'
import type { ChildrenPlan, ElementPlan, Items, NodePlan, PropValue } from './decisions.js'
import { isLegacy } from './legacy.js'
import { areFlaggable, BAIL, patchFlagOf } from './patch-flags.js'
import { literalSlots, namedSlots } from './slots.js'
import { planTag } from './tag.js'

/** A block patches all that is in it with one namespace. */
const NAMESPACE_ROOTS = ['svg', 'math', 'foreignObject']

const mayHaveKey = ({ attributes }: Element): boolean => hasSpread(attributes) || !!findPlain(attributes, 'key')

/** `createElementVNode` skips the normalising of `createVNode`, so the values must come normalised. */
function normalized({ name, value: { node } }: Plain): PropValue {
  const needsHelper = (name === 'class' || name === 'style') && node.type !== 'StringLiteral'
  return { kind: needsHelper ? name : 'code', node }
}

/** For `{list.map((item) => <li />)}`, the one piece of JSX that makes each row. */
function rowOf({ spread, value }: Hole): Markup | undefined {
  if (spread || value.kind !== 'list' || value.method !== 'map') return undefined
  const [row, other] = value.row.results.filter(({ node }) => node.type !== 'NullLiteral')
  return !other && row?.kind === 'markup' ? row : undefined
}

/** Children that may all be text, in a form that needs no vnodes if they are. */
function asText(children: readonly Child[]): ChildrenPlan | undefined {
  const parts = joinText(children)
  const mayBeText = (child: Child): child is Text | Hole =>
    child.kind === 'text' || (child.kind === 'hole' && !child.spread && !rowOf(child))
  return parts.every(mayBeText) ? { kind: 'text', parts } : undefined
}

/** The optimised forms, for one piece of JSX in a render function. */
export class Optimizer {
  constructor(
    private readonly context: Context,
    private readonly optimizing: Optimizing,
  ) {}

  planElement(element: Element, position: Position): ElementPlan | undefined {
    const takesSlots = namedSlots(element).length > 0 || literalSlots(element.children)
    if (position.exposure === 'open' || takesSlots || !hidesChildren(element)) return undefined
    return position.exposure !== 'loose' && this.isFixed(element)
      ? this.planFixed(element, position)
      : this.planCompared(element, position)
  }

  /** Children that Vue compares in full. */
  comparedItems(children: readonly Child[], { exposure }: Position): Items {
    const { names, plan } = this.context
    const isAnchored = exposure !== 'loose'
    const planChanging = (child: Child): NodePlan => {
      const row = isAnchored && child.kind === 'hole' && rowOf(child)
      if (row) {
        this.optimizing.anchoredRows.add(row.jsx)
        return { kind: 'hole', hole: child, listKey: children.length > 1 ? names.nextSite() : undefined }
      }
      // A key of its own keeps a fixed child from being matched with whatever its neighbours turn out to be.
      const anchors = isAnchored && child.kind === 'element' && !mayHaveKey(child)
      return plan(child, anchors ? { exposure: 'anchored', key: names.nextSite() } : { exposure: 'loose' })
    }
    return this.items(children, planChanging, (child) => plan(child, { ...OPEN, key: names.nextSite() }))
  }

  /** Whether the element always has the same children, and flags can describe its props. */
  private isFixed(element: Element): boolean {
    const isFixedChild = (child: Child): boolean =>
      child.kind === 'text' ||
      (child.kind === 'element' && !mayHaveKey(child) && !isLegacy(child, this.context.settings))
    if (NAMESPACE_ROOTS.includes(nativeName(element) ?? '')) return false
    return isInert(element) && areFlaggable(element.attributes) && element.children.every(isFixedChild)
  }

  private items(
    children: readonly Child[],
    planChanging: (child: Child) => NodePlan,
    planCached: (child: Child) => NodePlan,
  ): Items {
    const { cache, isStatic } = this.optimizing
    const isCached = (child: Child): boolean => child.kind === 'element' && isStatic(child)
    return gatherRuns(children, isCached).map((one) => {
      if (Array.isArray(one)) return { kind: 'run', nodes: one.map(planCached), entry: cache.nextEntry() }
      return isCached(one) ? { kind: 'kept', content: planCached(one), entry: cache.nextEntry() } : planChanging(one)
    })
  }

  private childrenOf({ children }: Element, planItems: () => Items): ChildrenPlan | undefined {
    return children.length === 0 ? undefined : (asText(children) ?? { kind: 'list', items: planItems() })
  }

  private planFixed(element: Element, position: Position): ElementPlan {
    const { settings, plan } = this.context
    const inBlock = (child: Child): NodePlan => plan(child, { exposure: 'in-block' })
    return {
      kind: 'element',
      element,
      tag: planTag(element, settings),
      attributes: planAttributes(element, settings, { key: position.key, value: normalized }),
      children: this.childrenOf(element, () =>
        this.items(joinText(element.children), inBlock, (one) => plan(one, OPEN)),
      ),
      form: { kind: 'element', ...patchFlagOf(element.attributes), isBlock: position.exposure !== 'in-block' },
    }
  }

  /** An element whose props and children Vue compares in full. */
  private planCompared(element: Element, position: Position): ElementPlan {
    const { settings } = this.context
    const isPlain = areFlaggable(element.attributes)
    return {
      kind: 'element',
      element,
      tag: planTag(element, settings),
      attributes: planAttributes(element, settings, { key: position.key, value: isPlain ? normalized : undefined }),
      children: this.childrenOf(element, () => this.comparedItems(element.children, position)),
      form: { kind: isPlain ? 'element' : 'plain', flag: position.exposure === 'in-block' ? BAIL : undefined },
    }
  }
}
