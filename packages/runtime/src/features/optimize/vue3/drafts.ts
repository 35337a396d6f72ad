import { Comment, Fragment, Text, vShow, type VNode } from 'vue3'
import { isObject } from '../../../shared/is-object.js'
import { buildFrom, buildNow } from '../build.js'
import { Draft, type Build, type Child, type Closures, type VNodeOps } from '../draft.js'
import { listFor } from '../rows.js'
import { built } from '../settle.js'

const isComment = (value: object): boolean => (value as VNode).type === Comment

export const VUE3: VNodeOps = {
  areAlike: (before, after) => isComment(before) && isComment(after) && (before as VNode).key === (after as VNode).key,
  build: (draft, before, ops) => buildFrom(draft, draft.values, before, ops),
  isPair(old, child) {
    const { type, key } = old as VNode
    if (child == null || typeof child === 'boolean') return type === Comment && key === null
    if (typeof child !== 'object') return type === Text && key === null
    if (Array.isArray(child)) return type === Fragment && key === null
    return type === (child as VNode).type && key === (child as VNode).key
  },
  keep(vnode: Child & { memo?: unknown }) {
    // Vue copies a vnode that is mounted, and patches the copy in full, unless it has this field.
    vnode.memo = true
    return vnode
  },
  isField: (vnode) => (vnode as VNode).type === 'input' || (vnode as VNode).type === 'textarea',
  showsValue(field) {
    const { el, props, dirs } = field as VNode
    const shows = (value: unknown): boolean => el?.value === String(value ?? '')
    const showsProp = !props || !('value' in props) || shows(props.value)
    return showsProp && (!dirs || dirs.every(({ dir, value }) => dir === vShow || shows(value)))
  },
  skipsComponents: true,
}

export const listOf = (list: unknown, method = 'map'): unknown => listFor(list, method, (value) => built(value, VUE3))

const keyIn = (values: unknown[], keyAt: number | undefined): unknown =>
  keyAt === undefined ? null : (values[keyAt] ?? null)

/** Creates the draft of an element and the JSX nested in it. */
export const draft = (site: string, values: unknown[], build: Build, keyAt?: number, closures?: Closures[]): Draft =>
  new Draft(site, values, build, keyIn(values, keyAt), closures, 0)

type Tag = { __isTeleport?: boolean; __isSuspense?: boolean; __v_isVNode?: boolean }

/** For anything else, `createVNode` calls the slots at once. */
const isComponent = (tag: Tag): boolean => isObject(tag) && !tag.__isTeleport && !tag.__isSuspense && !tag.__v_isVNode

/**
 * Creates the draft of a component. `values` holds the tag, the props, and perhaps a lone child, which may be slots.
 */
export function componentDraft(
  site: string,
  values: unknown[],
  build: Build,
  propCount: number,
  keyAt?: number,
  closures?: Closures[],
): Draft | VNode {
  const child = values[propCount]
  if (!isComponent(values[0] as Tag) || isObject(child)) return buildNow(build, values, closures)
  return new Draft(site, values, build, keyIn(values, keyAt), closures, propCount)
}
