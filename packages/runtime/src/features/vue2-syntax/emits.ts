// Vue 2 gives a component's listeners to nobody but its `$emit`. Vue 3 gives them to its root too, unless it declares them.
import { mergeProps, onBeforeUpdate, type ComponentPublicInstance, type VNode } from 'vue3'
import { isVue2Component, type Hook, type Options } from './component.js'
import { isComponentListener, LACKS_EXACT_EVENTS, listenerKey } from './listeners.js'

/** Among the events of a component that reads `$listeners`. */
const ALL_EVENTS = '*'

function keepFromRoot({ $: { attrs } }: ComponentPublicInstance, events: string[]): void {
  const keys = events.includes(ALL_EVENTS)
    ? Object.keys(attrs).filter(isComponentListener)
    : events.flatMap((event) => [listenerKey(event), listenerKey('~' + event)])
  for (const key of keys) delete attrs[key]
}

/** Marks the options as Vue 2's. It adds no `emits` where there is none, since Vue then warns of each other event. */
export function legacyEmits<Given extends Options>(options: Given, events: string[]): Given {
  options._hewnEmits = events
  if (events.length === 0) return options
  if (options.emits) {
    const names = events.filter((event) => event !== ALL_EVENTS)
    const { emits } = options
    options.emits = Array.isArray(emits)
      ? emits.concat(names)
      : Object.assign({}, ...names.map((name) => ({ [name]: null })), emits)
  }
  const own = ([] as Hook[]).concat(options.beforeMount ?? [])
  // Not a mixin, which would replace those that a wrapper of `defineComponent` adds.
  options.beforeMount = function () {
    keepFromRoot(this, events)
    onBeforeUpdate(() => keepFromRoot(this, events), this.$)
    for (const hook of own) hook.call(this)
  }
  return options
}

function withhold({ component }: VNode): void {
  // What the parent's own attributes hold has fallen through, and is not of this element.
  for (const key of Object.keys(component?.attrs ?? {}))
    if (isComponentListener(key) && !(key in (component?.parent?.attrs ?? {}))) delete component?.attrs[key]
}

const WITHHOLDING = { onVnodeBeforeMount: withhold, onVnodeBeforeUpdate: withhold }

/** For a component's vnode in Vue 2 JSX. A component that is written for Vue 3 counts on its root getting the listeners. */
export function legacyListeners(vnode: VNode): VNode {
  const hasListeners = Object.keys(vnode.props ?? {}).some(isComponentListener)
  if (hasListeners && !LACKS_EXACT_EVENTS && isVue2Component(vnode.type as Options))
    vnode.props = mergeProps(vnode.props ?? {}, WITHHOLDING)
  return vnode
}
