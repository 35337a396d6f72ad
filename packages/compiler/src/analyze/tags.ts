// What a tag is to Vue 3.
import type * as t from '@babel/types'
import { camelize, capitalize } from '@vue/shared'
import type { Element } from '../ir/index.js'
import type { Settings } from '../options.js'
import { isCall, isFunction, oneOf } from '../syntax/nodes.js'
import { definitionOf, originOf } from '../syntax/origin.js'
import type { Scope } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'

const BUILT_IN = [
  'Fragment',
  'KeepAlive',
  'Teleport',
  'Suspense',
  'Transition',
  'TransitionGroup',
  'BaseTransition',
] as const

export type BuiltIn = (typeof BUILT_IN)[number]

const TAKES_LIST = ['Fragment', 'KeepAlive', 'Teleport']

/** For a tag that is no variable. */
export function builtInNamed(name: string): BuiltIn | undefined {
  return name === 'fragment' ? undefined : BUILT_IN.find((one) => one === capitalize(camelize(name)))
}

export const isElement = ({ tag }: Element, { isCustomElement }: Settings): boolean =>
  tag.kind === 'native' || (tag.kind === 'named' && !!isCustomElement(tag.name))

const isOptionsOrClass = oneOf('ObjectExpression', 'ClassDeclaration', 'ClassExpression')
const isComponent = (node: t.Node): boolean => isFunction(node) || isOptionsOrClass(node)

function isDefinedHere(name: string, scope: Scope, tree: Tree): boolean {
  const binding = scope.lookup(name)
  const value = binding && definitionOf(binding, tree)
  return !!value && (isCall(value) ? value.arguments.some(isComponent) : isComponent(value))
}

/** Whether it is one of Vue's components whose children are a list of vnodes, where another's are slots. */
export function takesList({ tag }: Element, scope: Scope, tree: Tree): boolean {
  if (tag.kind === 'named') return TAKES_LIST.includes(builtInNamed(tag.name) ?? '')
  if (tag.kind !== 'value') return false
  const origin = originOf(tag.expression, scope, tree)
  if (origin) return TAKES_LIST.includes(origin.path.at(-1) ?? '')
  if (tag.expression.type === 'Identifier' && isDefinedHere(tag.name, scope, tree)) return false
  // Of a parameter or a member, Vue's name is all that is known. Compilers add `_` and a number to it.
  return TAKES_LIST.includes(tag.name.replace(/^_|\d+$/g, ''))
}
