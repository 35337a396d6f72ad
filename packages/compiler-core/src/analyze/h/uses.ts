// What the user's own code does with a variable that might hold `createElement`.
import type * as t from '@babel/types'
import { isDomEvent, splitDirective } from '@hewn/language'
import { isElementTag } from '../../lower/tag.js'
import { functionCalledBy } from '../../syntax/calls.js'
import { keyName, methodName, parametersOf } from '../../syntax/nodes.js'
import type { Binding } from '../../syntax/scope.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf, type Use } from '../../syntax/uses.js'

/** Methods that call their argument with each item of a list. */
const ITERATORS = [
  'map',
  'flatMap',
  'forEach',
  'filter',
  'find',
  'findIndex',
  'some',
  'every',
  'reduce',
  'sort',
  'from',
]

export const FUNCTION_METHODS = ['call', 'apply', 'bind']

export const isIterated = (use: Use): boolean =>
  use.kind === 'argument' && ITERATORS.includes(methodName(use.call) ?? '')

/** `on`, `onClick` and `onclick`, but not `onlyH`. */
const isListenerName = (name: string): boolean =>
  splitDirective(name)?.name === 'on' ||
  /^(on|nativeOn)($|[^a-z])/.test(name) ||
  (name.startsWith('on') && isDomEvent(name.slice(2)))

/** As an attribute, or as a member of an `on` object. */
export function isListener(use: Use, tree: Tree): boolean {
  if (use.kind === 'attribute') return isListenerName(use.name)
  if (use.kind !== 'property') return false
  const group = useOf(tree.parentOf(use.property) as t.Node, tree)
  if (group.kind === 'property') return ['on', 'nativeOn'].includes(keyName(group.property) ?? '')
  return group.kind === 'attribute' && isListenerName(group.name)
}

const usesOutsideTags = (binding: Binding, tree: Tree): Use[] =>
  tree.referencesOf(binding).flatMap((reference) => (isElementTag(reference, tree) ? [] : useOf(reference, tree)))

function isDataUse(use: Use, tree: Tree): boolean {
  if (use.kind === 'object') return !FUNCTION_METHODS.includes(keyName(use.member) ?? '')
  return use.kind === 'operand' || use.kind === 'child' || use.kind === 'tag' || isListener(use, tree)
}

/** Whether it is shown, calculated with or made a listener, as `createElement` never is. */
export const isUsedAsData = (binding: Binding, tree: Tree): boolean =>
  usesOutsideTags(binding, tree).some((use) => isDataUse(use, tree))

/** The variable as the callee of each call whose result could be a vnode. */
export function calleesOf(binding: Binding, tree: Tree): t.Identifier[] {
  return tree.referencesOf(binding).filter((reference): reference is t.Identifier => {
    const use = useOf(reference, tree)
    if (use.kind !== 'callee' || use.call.type !== 'CallExpression' || use.call.arguments.length === 0) return false
    return !['discarded', 'operand'].includes(useOf(use.call, tree).kind)
  })
}

export function isExported({ declaration }: Binding, tree: Tree): boolean {
  const statement = declaration.type === 'VariableDeclarator' ? tree.parentOf(declaration) : declaration
  return !!statement && !!tree.parentOf(statement)?.type.startsWith('Export')
}

/** The parameter that an argument becomes, in a function of this file. */
function parameterFor(use: Use, tree: Tree): Binding | undefined {
  if (use.kind !== 'argument') return undefined
  const fn = functionCalledBy(use.call, tree)
  const parameter = fn && parametersOf(fn).at(use.index)
  return fn && parameter?.type === 'Identifier' ? tree.scopeIn(fn).own(parameter.name) : undefined
}

/** `h = wrap(h)` */
function isWrappedInPlace(use: Use, binding: Binding, tree: Tree): boolean {
  const parent = use.kind === 'argument' ? tree.parentOf(use.call) : undefined
  const target = parent?.type === 'AssignmentExpression' ? parent.left : undefined
  return target?.type === 'Identifier' && tree.bindingOf(target) === binding
}

/** Whether the file does more with it than hand it to functions that have no use for it either. */
export function hasOwnUse(start: Binding, tree: Tree): boolean {
  // As in `h ??= …`
  const readsToo = (name: t.Node): boolean => ((tree.parentOf(name) as t.AssignmentExpression).operator ?? '=') !== '='
  const reached = new Set([start])
  for (const binding of reached) {
    if (isExported(binding, tree) || tree.writesOf(binding).some(readsToo)) return true
    for (const use of usesOutsideTags(binding, tree)) {
      if (isWrappedInPlace(use, binding, tree)) continue
      const parameter = parameterFor(use, tree)
      if (!parameter) return true
      reached.add(parameter)
    }
  }
  return false
}
