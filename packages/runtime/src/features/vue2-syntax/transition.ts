import { camelize, TransitionGroup, type VNode } from 'vue3'
import type { Dictionary } from '../../vue2/types.js'

const PHASES = ['enter', 'leave']

/** Gives `<transition>` Vue 2's classes beside Vue 3's, and `<transition-group>` its root element. */
export function legacyTransition(vnode: VNode): VNode {
  const props: Dictionary = {}
  for (const key in vnode.props) props[/-class$/.test(key) ? camelize(key) : key] = vnode.props[key]
  const name = (props.name as string | undefined) ?? 'v'
  for (const phase of PHASES)
    props[phase + 'FromClass'] ??= props[phase + 'Class'] ?? `${name}-${phase} ${name}-${phase}-from`
  if (props.appearClass) props.appearFromClass ??= props.appearClass
  for (const phase of [...PHASES, 'appear']) delete props[phase + 'Class']
  if (vnode.type === TransitionGroup) props.tag ??= 'span'
  vnode.props = props
  return vnode
}
