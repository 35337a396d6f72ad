import { isObject } from '../../../shared/is-object.js'
import { buildFrom, buildNow, Draft, type Build, type Closures } from '../draft.js'
import { holdsDraft, settle, type Child, type VNodeOps } from '../settle.js'
import type { CreateElement, VNode } from '../../../vue2/types.js'
import { hasVuesSource } from '../../../vue2/vues-h.js'

/** A user's own `h` may have side effects, so only calls of Vue's are deferred. */
export function isVuesH(given: unknown): boolean {
  const h = given as CreateElement & { _hewnIsVues?: boolean }
  return (h._hewnIsVues ??= hasVuesSource(h))
}

const typeOf = ({ data }: VNode): unknown => data?.attrs?.type

export const VUE2: VNodeOps = {
  areAlike: (before: VNode, after: VNode) => !!before.isComment && !!after.isComment && before.text === after.text,
  // A component may read its children at any time, so they are built with it.
  build: (draft) => buildFrom(draft, draft.propCount > 0 ? withVNodes(draft.values, draft.propCount) : draft.values),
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
}

/** Replaces each draft among the values with its vnode, from `start` on. */
export function withVNodes(values: unknown[], start = 0): unknown[] {
  return values.map((value, index) => {
    if (index < start || !holdsDraft(value)) return value
    const list = [value]
    settle(list, undefined, VUE2)
    return list[0]
  })
}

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
