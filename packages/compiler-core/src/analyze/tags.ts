// What a tag is to Vue 3.
import type * as t from '@babel/types'
import { camelize, capitalize } from '@vue/shared'
import type { Element } from '../ir/index.js'
import type { Settings } from '../options.js'
import { isCall, isFunction, oneOf } from '../syntax/nodes.js'
import { definitionOf, originOf } from '../syntax/origin.js'
import type { Scope } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { vueName } from './vue-api.js'

/** Vue takes the name of a component in any spelling that has the same Pascal case. */
export const pascalCase = (name: string): string => capitalize(camelize(name))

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

/** Vue's components whose children are a list of vnodes, where another's are slots. */
const LIST_TAKERS = ['Fragment', 'KeepAlive', 'Teleport'] as const

export interface ListTaker {
  readonly name: (typeof LIST_TAKERS)[number]
  /** Otherwise it has only the name, and may be a component of the user's. */
  readonly isVues: boolean
}

/** For a tag that is no variable. */
export function builtInNamed(name: string): BuiltIn | undefined {
  return name === 'fragment' ? undefined : BUILT_IN.find((one) => one === pascalCase(name))
}

export const isElement = ({ tag }: Element, { isCustomElement }: Settings): boolean =>
  tag.kind === 'native' || (tag.kind === 'named' && !!isCustomElement(tag.name))

const isOptionsOrClass = oneOf('ObjectExpression', 'ClassDeclaration', 'ClassExpression')
const isComponent = (node: t.Node): boolean =>
  isFunction(node) || isOptionsOrClass(node) || (isCall(node) && node.arguments.some(isComponent))

function isDefinedHere(name: string, scope: Scope, tree: Tree): boolean {
  const binding = scope.lookup(name)
  const value = binding && definitionOf(binding, tree)
  return !!value && isComponent(value)
}

function listTaker(given: string | undefined, isVues: boolean): ListTaker | undefined {
  const name = LIST_TAKERS.find((one) => one === given)
  return name && { name, isVues }
}

export function listTakerOf({ tag }: Element, scope: Scope, tree: Tree): ListTaker | undefined {
  if (tag.kind === 'named') return listTaker(builtInNamed(tag.name), tag.name === 'Fragment')
  if (tag.kind !== 'value') return undefined
  const origin = originOf(tag.expression, scope, tree)
  if (origin) return listTaker(origin.path.at(-1), !!vueName(origin))
  if (tag.expression.type === 'Identifier' && isDefinedHere(tag.name, scope, tree)) return undefined
  // Of a parameter or a member, the name is all that is known. Compilers add `_` and a number to it.
  return listTaker(tag.name.replace(/^_|\d+$/g, ''), false)
}

/** Whether a variable that stands as a tag could hold a string. */
export function mayHoldName({ tag }: Element, scope: Scope, tree: Tree): boolean {
  if (tag.kind !== 'value' || originOf(tag.expression, scope, tree)?.module !== undefined) return false
  return !(tag.expression.type === 'Identifier' && isDefinedHere(tag.name, scope, tree))
}
