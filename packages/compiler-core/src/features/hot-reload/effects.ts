// Which code may leave a mark outside its module, so that it should not run twice.
import type * as t from '@babel/types'
import { originAt, vueNameOf } from '../../analyze/vue-api.js'
import { isCall, isFunction, isMember, keyName, unwrap } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { contains, findEager } from '../../syntax/walk.js'

const HARMLESS_GLOBALS = 'console Array Date JSON Map Math Number Object Set String Symbol WeakMap WeakSet'.split(' ')

/** Vue's functions that only make a value. */
const VALUE_MAKERS = /^(ref|reactive|shallowRe\w+|readonly|computed|markRaw|observable|extend|h|define\w*Component)$/

/** Functions of `Object` that change their first argument. */
const OBJECT_WRITERS = /^Object\.(assign|define\w+|freeze|seal)$/

/** `a`, of `a.b.c`. */
export function rootOf(expression: t.Node): t.Node {
  const node = unwrap(expression)
  return isMember(node) ? rootOf(node.object) : node
}

/** Such as `console.log`. */
export function globalName(node: t.Node, tree: Tree): string {
  const origin = originAt(node, tree)
  return origin && origin.module === undefined ? origin.path.join('.') : ''
}

/** What an expression writes to. */
export function targetOf(node: t.Node, tree: Tree): t.Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left
  if (node.type === 'UpdateExpression') return node.argument
  if (node.type === 'UnaryExpression') return node.operator === 'delete' ? node.argument : undefined
  return isCall(node) && OBJECT_WRITERS.test(globalName(node.callee, tree)) ? node.arguments[0] : undefined
}

/** Whether it calls or writes to an import or a global. */
function reachesOut(node: t.Node, tree: Tree): boolean {
  const target = targetOf(node, tree) ?? (isCall(node) || node.type === 'NewExpression' ? node.callee : undefined)
  if (!target || !originAt(rootOf(target), tree)) return false
  const isHarmless = HARMLESS_GLOBALS.includes(globalName(rootOf(target), tree))
  return !isHarmless && !VALUE_MAKERS.test(vueNameOf(target, tree) ?? '')
}

/** The functions in a value wait for a caller. Those in a statement may be callbacks that run at once. */
export function mayHaveEffect(code: t.Node, isValue: boolean, tree: Tree): boolean {
  const test = (node: t.Node): boolean => reachesOut(node, tree)
  return isValue && !isFunction(unwrap(code)) ? !!findEager(code, test) : contains(code, test)
}

const isHotApi = (node: t.Node, tree: Tree): boolean =>
  isMember(node) &&
  /^(hot|webpackHot)$/.test(keyName(node) ?? '') &&
  (unwrap(node.object).type === 'MetaProperty' || globalName(node.object, tree) === 'module')

/** Such a module expects all its code to run again on each update. */
export const usesHotApi = (tree: Tree): boolean => contains(tree.program, (node) => isHotApi(node, tree))
