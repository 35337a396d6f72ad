import type * as t from '@babel/types'
import { camelize, capitalize } from '@vue/shared'
import { at, call, string } from '../../emit/nodes.js'
import type { Element } from '../../ir.js'
import type { Settings } from '@hewn/compiler'
import type { Context } from './context.js'

const BUILT_IN = [
  'Fragment',
  'KeepAlive',
  'Teleport',
  'Suspense',
  'Transition',
  'TransitionGroup',
  'BaseTransition',
] as const

function builtIn(name: string): (typeof BUILT_IN)[number] | undefined {
  return name === 'fragment' ? undefined : BUILT_IN.find((one) => one === capitalize(camelize(name)))
}

export const isElement = ({ tag }: Element, { isCustomElement }: Settings): boolean =>
  tag.kind === 'native' || (tag.kind === 'named' && !!isCustomElement(tag.name))

/** Whether its children are a list of vnodes, where a component's are slots. */
export function takesList(element: Element, settings: Settings): boolean {
  const { tag } = element
  if (tag.kind === 'dynamic') return false
  const name = tag.kind === 'named' ? (builtIn(tag.name) ?? '') : tag.name
  return isElement(element, settings) || /^(_?Fragment\d*|KeepAlive|Teleport)$/.test(name)
}

export function emitTag(element: Element, { imports, unit }: Context): t.Expression {
  const { tag, source } = element
  if (tag.kind === 'value') return tag.expression
  if (tag.kind === 'dynamic') return call(imports.vue3('resolveDynamicComponent'), tag.expression)
  const name = at(string(tag.name), (source as t.JSXElement).openingElement.name)
  if (isElement(element, unit.settings)) return name
  const known = builtIn(tag.name)
  return known ? imports.vue3(known) : call(imports.vue3('resolveComponent'), name)
}
