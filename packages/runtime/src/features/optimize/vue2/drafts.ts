import { isObject } from '../../../shared/is-object.js'
import { buildFrom, buildNow } from '../build.js'
import { Draft, type Build, type Child, type Closures, type VNodeOps } from '../draft.js'
import { listFor } from '../rows.js'
import { built } from '../settle.js'
import type { CreateElement, VNode } from '../../../vue2/types.js'
import { hasVuesSource } from '../../../vue2/vues-h.js'

/** A user's own `h` may have side effects, so only calls of Vue's are deferred. */
export function isVuesH(given: unknown): boolean {
  const h = given as CreateElement & { _hewnIsVues?: boolean }
  return (h._hewnIsVues ??= hasVuesSource(h))
}

const typeOf = ({ data }: VNode): unknown => data?.attrs?.type

const isField = ({ tag, data }: VNode): boolean => tag !== 'option' && !!data?.domProps && 'value' in data.domProps

export const VUE2: VNodeOps = {
  areAlike: (before: VNode, after: VNode) => !!before.isComment && !!after.isComment && before.text === after.text,
  build(draft, before, ops) {
    const { values, propCount } = draft
    // The vnodes of another `h` belong to another component.
    const own = before?._hewnCell?.values[0] === values[0] ? before : undefined
    // A component may read its children at any time, so they are built with it.
    return buildFrom(draft, propCount > 0 ? withVNodes(values, propCount) : values, own, ops)
  },
  isPair(old, child) {
    const before = old as VNode
    const after = child as VNode
    return (
      before.key === after.key &&
      before.tag === after.tag &&
      before.isComment === after.isComment &&
      !before.data === !after.data &&
      !before.asyncFactory &&
      !after.asyncFactory &&
      (before.tag !== 'input' || typeOf(before) === typeOf(after))
    )
  },
  keep: (vnode: Child) => vnode,
  isField: (vnode) => isField(vnode as VNode),
  showsValue(field) {
    const { elm, data } = field as VNode
    // The component that it is given to may not show it.
    return (elm as HTMLInputElement | undefined)?.value === String(data?.domProps?.value ?? '')
  },
  skipsComponents: true,
}

/** Replaces each draft among the values with its vnode, from `start` on. */
export const withVNodes = (values: unknown[], start = 0): unknown[] =>
  values.map((value, index) => (index < start ? value : built(value, VUE2)))

export const listOf = (list: unknown, method = 'map'): unknown => listFor(list, method, (value) => built(value, VUE2))

const keyIn = (values: unknown[], keyAt: number | undefined): unknown =>
  keyAt === undefined ? undefined : values[keyAt]

/** Creates the draft of an element and the JSX nested in it. The first value is `h`. */
export function draft(
  site: string,
  values: unknown[],
  build: Build,
  keyAt?: number,
  closures?: Closures[],
): Draft | VNode {
  if (!isVuesH(values[0])) return buildNow(build, withVNodes(values), closures)
  return new Draft(site, values, build, keyIn(values, keyAt), closures, 0)
}

interface Kinds {
  readonly named: Record<string, boolean>
  readonly others: WeakMap<object, boolean>
}

/** The tags that this `h` has resolved to a stateful component. */
function kindsOf(h: CreateElement & { _hewnKinds?: Kinds }): Kinds {
  return (h._hewnKinds ??= { named: Object.create(null) as Kinds['named'], others: new WeakMap() })
}

function hasInstance({ componentOptions, fnContext, asyncFactory }: VNode, tag: unknown): boolean {
  return !!componentOptions && !fnContext && !asyncFactory && !(tag as { functional?: boolean }).functional
}

/**
 * Creates the draft of a component, whose tag is the second value. Functional and async components cannot be deferred,
 * so the first use of each tag builds its vnode at once, to learn which kind it is.
 */
export function componentDraft(
  site: string,
  values: unknown[],
  build: Build,
  propCount: number,
  keyAt?: number,
  closures?: Closures[],
): Draft | VNode {
  const tag = values[1]
  const { named, others } = kindsOf(values[0] as CreateElement)
  if (!(isObject(tag) ? others.get(tag as object) : named[tag as string])) {
    const vnode = buildNow<VNode>(build, withVNodes(values, propCount), closures)
    if (!isVuesH(values[0]) || !tag || !hasInstance(vnode, tag)) return vnode
    if (isObject(tag)) others.set(tag as object, true)
    else named[tag as string] = true
  }
  return new Draft(site, values, build, keyIn(values, keyAt), closures, propCount)
}
