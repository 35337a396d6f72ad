// What `optimize` does with each element. `features/optimize/draft.ts` of the runtime says what a draft is.
import type * as t from '@babel/types'
import { needsFragment } from '../../analyze/own-list.js'
import type { Attribute, Child, Element, Fragment, Hole, Markup } from '../../ir/index.js'
import { childrenOf, outermostMarkups } from '../../ir/visit.js'
import type { File } from '../../plan/context.js'
import { isCall, isConstant, isMember, keyName } from '../../syntax/nodes.js'
import { contains } from '../../syntax/walk.js'
import type { Capture } from './captures.js'
import { isTextField, REASONS, type Reason } from './comparable.js'
import type { DraftFlow } from './draft-flow.js'

/** An element with no role is compiled as it is without `optimize`. */
export type DraftRole =
  /** A real vnode, whose children may be drafts. */
  | { readonly kind: 'anchor' }
  | {
      readonly kind: 'draft'
      readonly isComponent: boolean
      readonly captures: readonly Capture[]
    }
  /** A part of the draft around it. With `isOpen`, other drafts may stand below it. */
  | { readonly kind: 'inline'; readonly isOpen: boolean }

/** What matters about one element on the target, apart from its children. */
export interface ElementFacts {
  readonly isComponent: boolean
  readonly ownReason?: Reason
  readonly captures?: readonly Capture[]
  /** Its children are slots, and so are not made with it. */
  readonly hasSlots?: boolean
}

/** The most elements in one draft that has values. A change to any of those makes all the elements anew. */
const MAX_ELEMENTS = 12

/** An anchor, or a draft that is made anew each time, costs about as much as it saves on one element. */
const MIN_GAIN = 2

const SLOT_HOLDERS = ['slots', '$slots', '$scopedSlots']

const nameOf = (node: t.Node): string | undefined => (node.type === 'Identifier' ? node.name : keyName(node))

/** A guess that only saves work: the runtime sees by itself that a slot's content is new. */
const readsSlot = (node: t.Node): boolean =>
  (isMember(node) && SLOT_HOLDERS.includes(nameOf(node.object) ?? '')) ||
  (isCall(node) && SLOT_HOLDERS.includes(nameOf(node.callee) ?? ''))

const isWrittenOut = ({ attributes }: Element): boolean =>
  attributes.every((one) => one.kind === 'plain' && isConstant(one.value.node))

const givesValue = (one: Attribute): boolean =>
  one.kind === 'model' || (one.kind === 'plain' && /value$/i.test(one.name))

const hasSpreadChild = ({ children }: Element): boolean => children.some((one) => one.kind === 'hole' && one.spread)

/** Facts about an element with all that is in it. */
interface Subtree {
  /** Why it cannot be the same as last time. */
  readonly reason: Reason | undefined
  readonly size: number
  readonly isStatic: boolean
  /** It needs no draft inside it. */
  readonly isFlat: boolean
  /** How many elements could be skipped, were it a child of an anchor. */
  readonly gain: number
}

const worthwhile = (gain: number): number => (gain >= MIN_GAIN ? gain : 0)

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0)

/** For one site. */
export class RolePlanner {
  /** By the element's source. */
  readonly roles = new Map<t.Node, DraftRole>()
  private readonly subtrees = new Map<Child, Subtree>()
  private readonly facts = new Map<Element, ElementFacts>()
  /** The components that are reused with their slots. */
  private readonly withSlots = new Set<t.Node>()

  constructor(
    private readonly file: File,
    private readonly flow: DraftFlow,
    private readonly takesDrafts: (node: Element | Fragment) => boolean,
    /** The names of what gives JSX. */
    private readonly views: ReadonlySet<string | undefined>,
    private readonly describe: (element: Element) => ElementFacts,
  ) {}

  /** Takes the JSX of a site, outer before inner. */
  plan(markup: Markup): void {
    const { jsx, root } = markup
    const { tree } = this.file.analysis
    const isInReusedSlot = !!tree.findAncestor(jsx, (one): one is t.Node => this.withSlots.has(one))
    const isInFragment = this.file.settings.target === 'vue3' && needsFragment(markup, tree)
    this.assign(root, this.flow.mayBeDraft(jsx) && !isInFragment ? undefined : 'root', isInReusedSlot)
  }

  private record({ loc }: t.Node, reason: Reason | undefined): void {
    this.file.reuse.push({
      loc: loc ? { start: loc.start, end: loc.end } : undefined,
      ...(reason && { reason, message: REASONS[reason] }),
    })
  }

  private factsOf(element: Element): ElementFacts {
    let facts = this.facts.get(element)
    if (!facts) this.facts.set(element, (facts = this.describe(element)))
    return facts
  }

  private takes(element: Element): boolean {
    return this.takesDrafts(element) && !this.flow.isUnreached(element)
  }

  /** A component or a text field is never a part of another draft. */
  private isOwnDraft(element: Element): boolean {
    return this.factsOf(element).isComponent || (isTextField(element) && element.attributes.some(givesValue))
  }

  private subtreeOf(node: Child): Subtree {
    let subtree = this.subtrees.get(node)
    if (!subtree) this.subtrees.set(node, (subtree = this.measure(node)))
    return subtree
  }

  private measure(node: Child): Subtree {
    if (node.kind === 'text') return { reason: undefined, size: 0, isStatic: true, isFlat: true, gain: 0 }
    if (node.kind === 'hole') return this.measureHole(node)
    if (node.kind === 'element') return this.measureElement(node)
    const parts = node.kind === 'conditional' ? childrenOf(node).map((one) => this.subtreeOf(one)) : undefined
    const isWhole = parts?.every(({ reason }) => !reason)
    const gain = sum(parts?.map((one) => one.gain) ?? [])
    return { reason: isWhole ? undefined : 'child', size: 1, isStatic: false, isFlat: false, gain }
  }

  private measureHole({ value, source, spread }: Hole): Subtree {
    const holdsDrafts = this.flow.mayHoldDrafts(source)
    const reasonInside = (): Reason | undefined => {
      if (spread || value.kind === 'list' || value.kind === 'items') return 'list'
      if (contains(value.node, readsSlot)) return 'slot-content'
      if (contains(value.node, (node) => this.views.has(nameOf(node)))) return 'child'
      const isMadeAnew = ({ jsx, root }: Markup): boolean => !this.flow.mayBeDraft(jsx) || !!this.subtreeOf(root).reason
      return outermostMarkups(value).some(isMadeAnew) ? 'child' : undefined
    }
    return {
      reason: reasonInside(),
      size: 0,
      isStatic: false,
      isFlat: !holdsDrafts && !spread,
      gain: holdsDrafts ? MIN_GAIN : 0,
    }
  }

  private measureElement(element: Element): Subtree {
    const { isComponent, ownReason, hasSlots } = this.factsOf(element)
    const parts = hasSlots ? [] : element.children.map((one) => this.subtreeOf(one))
    const size = 1 + sum(parts.map((one) => one.size))
    const isOwnDraft = this.isOwnDraft(element)
    const isFlat = !isOwnDraft && !ownReason && parts.every((one) => one.isFlat)
    const isStatic = isFlat && isWrittenOut(element) && parts.every((one) => one.isStatic)
    const inner = element.children.map(
      (child, index) => parts[index]?.reason && (child.kind === 'hole' ? parts[index].reason : 'child'),
    )
    const takes = this.takes(element)
    let reason = ownReason ?? (inner.find(Boolean) || undefined)
    const hasFlatChildren = !isComponent && parts.every((one) => one.isFlat)
    if (!reason && !takes && !hasFlatChildren && !hasSlots && !this.childrenFit(element, size)) reason = 'children'
    const canCarry = takes && !ownReason && !hasSpreadChild(element)
    const gainInside = canCarry ? sum(parts.map((one) => one.gain)) : 0
    const ownGain = Math.max(size, isOwnDraft ? MIN_GAIN : 0)
    return { reason, size, isStatic, isFlat, gain: reason ? worthwhile(gainInside) : ownGain }
  }

  /** On Vue 2, a component's children are made with it, so they must fit in its draft. */
  private childrenFit(element: Element, size: number): boolean {
    const fits = (child: Child): boolean =>
      child.kind === 'element'
        ? this.factsOf(child).hasSlots || child.children.every(fits)
        : this.subtreeOf(child).isFlat
    return this.factsOf(element).isComponent && size <= MAX_ELEMENTS && element.children.every(fits)
  }

  /** `outerReason` is why it cannot be a draft where it stands. `isInReusedSlot` is whether it is skipped with a component. */
  private assign(node: Child, outerReason: Reason | undefined, isInReusedSlot: boolean): void {
    if (node.kind === 'element') return this.assignElement(node, outerReason, isInReusedSlot)
    const inside =
      node.kind === 'conditional' ? outerReason : node.kind === 'fragment' ? this.assignFragment(node) : 'memo'
    for (const child of childrenOf(node)) this.assign(child, inside, isInReusedSlot)
  }

  /** Makes it an anchor if that is worth while. Otherwise gives the reason that its children cannot be drafts. */
  private anchor(node: Element | Fragment): Reason | undefined {
    if (sum(node.children.map((one) => this.subtreeOf(one).gain)) < MIN_GAIN) return 'small'
    this.roles.set(node.source, { kind: 'anchor' })
    return undefined
  }

  private assignFragment(fragment: Fragment): Reason | undefined {
    return this.takesDrafts(fragment) ? this.anchor(fragment) : 'fragment'
  }

  private assignElement(element: Element, outerReason: Reason | undefined, isInReusedSlot: boolean): void {
    const { source, children } = element
    const { isComponent, ownReason, hasSlots, captures = [] } = this.factsOf(element)
    const { reason, size, isStatic, gain } = this.subtreeOf(element)
    const isDraft = !outerReason && gain > 0
    this.record(source, isInReusedSlot ? undefined : (ownReason ?? outerReason ?? reason))
    if (isDraft) this.roles.set(source, { kind: 'draft', isComponent, captures })

    if (hasSlots) {
      if (isDraft) this.withSlots.add(source)
      for (const child of children) this.assign(child, 'handed', isInReusedSlot || isDraft)
      return
    }
    const takes = this.takes(element)
    if (isDraft && !takes) return children.forEach((child) => this.inline(child, isComponent ? 'component' : 'element'))
    const isSmall = isDraft && !reason && (isStatic || size <= MAX_ELEMENTS)
    const refusal = isComponent ? 'handed' : this.takesDrafts(element) ? 'bare' : 'parent'
    const inside = isDraft ? undefined : takes ? this.anchor(element) : refusal
    for (const child of children) {
      if (isSmall) this.inline(child, 'element')
      else this.assign(child, inside, isInReusedSlot)
    }
  }

  /** The drafts among a component's children are made before it is, so nothing there is left open. */
  private inline(node: Child, owner: 'element' | 'component'): void {
    if (node.kind !== 'element' || this.isOwnDraft(node)) return this.assign(node, undefined, false)
    this.roles.set(node.source, { kind: 'inline', isOpen: owner === 'element' && !this.subtreeOf(node).isFlat })
    this.record(node.source, undefined)
    for (const child of node.children) this.inline(child, owner)
  }
}
