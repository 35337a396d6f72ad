// Vapor's JSX on a server, as vnodes whose HTML has the marks that the browser's side looks for.
import { createVNode, Fragment, isVNode, withDirectives, type DirectiveArguments, type VNode } from 'vue3'
import { adapt, type Definition, type Fn } from './adapt.js'
import { hasVNodes, isPlainFunction } from './kinds.js'
import { holdsSlots, mapSlots, toSlots } from './to-slots.js'

type Props = Record<string, unknown> | null

/** In an array, a text gets a range of its own. */
export function content(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(content)
  if (holdsSlots(value)) return content(toSlots(value).default?.({}))
  return value == null || typeof value === 'boolean' || isVNode(value) ? value : [String(value)]
}

const directed = (vnode: VNode, directives?: DirectiveArguments): VNode =>
  directives ? withDirectives(vnode, directives) : vnode

export const element = (tag: string, props?: Props, children?: unknown[], directives?: DirectiveArguments): VNode =>
  directed(createVNode(tag, props, children), directives)

const unmarked = new WeakMap<object, { children: unknown[]; isImplied?: boolean }>()

export function fragment(_: string, key: unknown, children: unknown[], isImplied?: boolean): VNode {
  const vnode = createVNode(Fragment, { key: key as string }, children.map(content))
  unmarked.set(vnode, { children, isImplied })
  return vnode
}

/** What a component with vnodes gets in the browser too. */
function withoutMarks(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutMarks)
  const written = isVNode(value) && unmarked.get(value)
  if (!written) return value
  const children = withoutMarks(written.children)
  return written.isImplied ? children : createVNode(Fragment, { key: value.key as string }, children)
}

const functionals = new WeakMap<Fn, Fn>()

function functional(render: Fn): Fn {
  if (!functionals.has(render))
    functionals.set(
      render,
      Object.assign((props: unknown, context: unknown) => content(render(props, context)), render),
    )
  return functionals.get(render) as Fn
}

export function component(
  type: unknown,
  props?: Props,
  children?: unknown,
  _?: string,
  directives?: DirectiveArguments,
): VNode | null {
  if (type === Fragment) return fragment('', props?.key, [children])
  if (!type || typeof type === 'symbol') return null
  const { __isTeleport, __isKeepAlive } = type as Record<string, unknown>
  const takesList = typeof type === 'string' || __isTeleport || __isKeepAlive
  const slots = mapSlots(
    toSlots(children),
    hasVNodes(type) && !takesList ? withoutMarks : (result) => [content(result)],
  )
  const tag = isPlainFunction(type) ? functional(type as Fn) : type
  const passed = takesList ? slots.default?.({}) : children == null ? null : slots
  return directed(createVNode(tag as string, props, passed), directives)
}

function toRender(result: unknown): unknown {
  if (result instanceof Promise) return result.then(toRender)
  if (typeof result === 'function') return () => content(result())
  return isVNode(result) || Array.isArray(result) ? () => content(result) : result
}

export const definition = (given: Definition): Definition =>
  adapt(given, {
    setup: (setup, props, context) => toRender(setup?.(props, context)),
    render(render, [instance]) {
      const { $props, $emit, $attrs, $slots } = instance as Record<string, unknown>
      return content(render(instance, $props, $emit, $attrs, $slots))
    },
  })
