// The parts of a plan that have one shape for every target.
import type * as t from '@babel/types'
import type { SortedModifiers } from '@hewn/language'
import type { Local } from '../analyze/exports.js'
import type { Functional } from '../analyze/functional.js'
import type { Branch, Child, Conditional, Element, Fragment, Listener, Memo, Model } from '../ir/index.js'
import { tagPath } from '../syntax/jsx.js'
import { calledLater, choice, code, dictionary, entry, fn, from, list, literal, member } from './build.js'
import { pureCall, spread, variable } from './build.js'
import type { Context, File } from './context.js'
import type { List, Plan, Setter } from './tree.js'

export const planList = (children: readonly Child[], context: Context): List =>
  list(
    children.map((child) =>
      child.kind === 'hole' && child.spread
        ? from(spread(context.expression(child.value)), child)
        : context.plan(child),
    ),
  )

/** `placeholder` stands for no branch at all. */
export function planConditional(
  { branches }: Conditional,
  { expression }: Context,
  plan: (content: Branch['content']) => Plan,
  placeholder: Plan,
): Plan {
  const planned = branches.map(({ test, content }) => ({ test: test && expression(test), then: plan(content) }))
  return planned.reduceRight((rest, { test, then }) => (test ? choice(test, then, rest) : then), placeholder)
}

export const planTagName = (name: string, { source }: Element): Plan =>
  from(literal(name), { source: source.openingElement.name })

/** `instance` is for the test of a key on Vue 2. */
export function planListener(
  { handler }: Listener,
  modifiers: SortedModifiers,
  { expression }: Context,
  instance?: string,
): Plan {
  const own = handler && expression(handler)
  if (modifiers.guards.length + modifiers.keys.length === 0) return own ? calledLater(own) : fn([], literal(undefined))
  return { kind: 'listener', constness: 'closure', handler: own, modifiers, instance }
}

/** Several listeners of one event. Any that is not written as a function may be a list, and Vue takes no list of lists. */
export const joinListeners = (listeners: readonly Plan[]): Plan =>
  listeners.every(({ constness }) => constness === 'closure')
    ? list(listeners)
    : pureCall(member(list([]), 'concat'), listeners)

export function planSetter(model: Model, { names }: Context): Setter {
  const parameter = names.local('value')
  return { kind: 'setter', constness: 'closure', model, parameter, value: variable(parameter) }
}

/** `{ functional: true, render }`, with a name for the devtools. */
export const functionalOptions = ({ arrow, name }: Functional, { isDevelopment }: File): Plan =>
  dictionary([
    ...(name && isDevelopment ? [entry('name', literal(name))] : []),
    entry('functional', literal(true)),
    entry('render', code(arrow)),
  ])

/** The variable of an export. A default export that has none is given one. */
export function nameExport(local: Local, { names, changes }: File): string {
  if (typeof local === 'string') return local
  const name = names.local('default')
  if (!changes.some(({ kind }) => kind === 'name-export')) changes.push({ kind: 'name-export', node: local, name })
  return name
}

/** A key that tells this element from the others of the file. */
export const planKey = ({ source }: Element | Fragment | Memo, { names, analysis }: Context): string =>
  names.nextKey(() => tagPath(source, analysis.tree.parentOf))

/** A node takes one wrapper, so this goes around any that it has, such as the options of a functional component. */
export function wrap(node: t.Expression, around: (value: Plan) => Plan, { changes }: File): void {
  const index = changes.findIndex((one) => one.kind === 'wrap' && one.node === node)
  const earlier = changes[index]
  const value = around(earlier?.kind === 'wrap' ? earlier.value : code(node))
  changes[index < 0 ? changes.length : index] = { kind: 'wrap', node, value, isRemovable: true }
}
