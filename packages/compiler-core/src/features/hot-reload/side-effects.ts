// Whether running a module leaves a mark outside it, which a second run would double and an edit could not take back.
import type * as t from '@babel/types'
import { isCall, isField, isFunction, isMember, keyName, methodName, oneOf, unwrap } from '../../syntax/nodes.js'
import type { Call } from '../../syntax/nodes.js'
import { bindingOrigin, resolve } from '../../syntax/origin.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { contains, walk } from '../../syntax/walk.js'
import { hasOption } from '../../analyze/component.js'
import { originAt, vueNameOf } from '../../analyze/vue-api.js'

/** Calls of Vue and of the platform that last, even where the module keeps their result. */
const LASTING_METHODS = ['mount', '$mount', 'use', 'mixin', 'appendChild']
const LASTING_GLOBALS = ['setInterval', 'setTimeout', 'requestAnimationFrame']
const LASTING_VUE_CALLS = ['watch', 'watchEffect', 'watchPostEffect', 'watchSyncEffect']

/** Methods of arrays, maps and sets that change them. */
const MUTATORS = ['push', 'unshift', 'splice', 'add', 'set']
const COLLECTIONS = ['Map', 'Set', 'WeakMap', 'WeakSet']

/** Functions of `Object` that change only their first argument. */
const OBJECT_WRITERS = ['assign', 'defineProperty', 'defineProperties', 'freeze', 'seal']

const passesValueOn = oneOf('AwaitExpression', 'LogicalExpression', 'ConditionalExpression', 'SequenceExpression')

function isDiscarded(expression: t.Node, tree: Tree, unheeded: ReadonlySet<t.Node>): boolean {
  const node = tree.outermost(expression)
  const parent = tree.parentOf(node) as t.Node
  if (parent.type === 'ExpressionStatement') return true
  const use = useOf(node, tree)
  if (use.kind === 'result') return unheeded.has(use.fn)
  if (parent.type === 'UnaryExpression') return isDiscarded(parent, tree, unheeded)
  if (parent.type === 'SequenceExpression' && parent.expressions.at(-1) !== node) return true
  return passesValueOn(parent) && isDiscarded(parent, tree, unheeded)
}

function rootOf(expression: t.Node): t.Node {
  const node = unwrap(expression)
  return isMember(node) ? rootOf(node.object) : node
}

/** Such as `console.log`. */
function globalPath(node: t.Node, tree: Tree): readonly string[] {
  const origin = originAt(node, tree)
  return origin && origin.module === undefined ? origin.path : []
}

function isHotApi(node: t.Node, tree: Tree): boolean {
  if (!isMember(node) || keyName(node) !== 'hot') return false
  return unwrap(node.object).type === 'MetaProperty' || globalPath(node, tree)[0] === 'module'
}

/** Whether writing to it, or to a key of it, changes only what this run of the module has made or exports. */
function isOwn(target: t.Node, tree: Tree): boolean {
  const root = rootOf(target)
  if (root.type !== 'Identifier') return !isCall(root)
  const binding = tree.bindingOf(root)
  if (!binding) return ['module', 'exports'].includes(root.name)
  return binding.kind !== 'parameter' && !bindingOrigin(binding, tree)
}

function isOwnCollection(node: t.Node, tree: Tree): boolean {
  const value = resolve(node, tree)
  if (value.type === 'NewExpression') return COLLECTIONS.includes(globalPath(value.callee, tree).join('.'))
  return value.type === 'ArrayExpression'
}

function isLasting(call: Call | t.NewExpression, tree: Tree): boolean {
  const callee = unwrap(call.callee)
  const vueName = vueNameOf(callee, tree) ?? ''
  const method = methodName(call) ?? ''
  const options = call.arguments.at(0)
  if (vueName === 'Vue') return options?.type === 'ObjectExpression' && hasOption(options, ['el'])
  if (isMember(callee) && MUTATORS.includes(method)) return !isOwn(callee, tree) && rootOf(callee).type === 'Identifier'
  return (
    LASTING_METHODS.includes(method) ||
    LASTING_VUE_CALLS.includes(vueName) ||
    LASTING_GLOBALS.includes(globalPath(callee, tree).at(-1) ?? '')
  )
}

/** A call of an import whose result is kept counts as harmless, or every `const x = f()` would. */
export function hasSideEffects(tree: Tree): boolean {
  const entered = new Set<t.Node>()
  /** The functions whose result some caller drops. */
  const unheeded = new Set<t.Node>()

  function enters(fn: t.Function, isDropped: boolean): boolean {
    if (isDropped ? unheeded.has(fn) : entered.has(fn)) return false
    entered.add(fn)
    if (isDropped) unheeded.add(fn)
    return runs(fn.body)
  }

  function isEffectOfCall(call: Call | t.NewExpression): boolean {
    const callee = resolve(call.callee, tree)
    const isDropped = isDiscarded(call, tree, unheeded)
    if (isFunction(callee)) return enters(callee, isDropped)
    const [owner, name] = globalPath(call.callee, tree)
    if (owner === 'console' || (isMember(callee) && isHotApi(unwrap(callee.object), tree))) return false
    if (owner === 'Object' && OBJECT_WRITERS.includes(name)) return call.arguments.slice(0, 1).some(isForeign)
    if (isMember(callee) && isOwnCollection(callee.object, tree)) {
      if (MUTATORS.includes(keyName(callee) ?? '')) return false
      const callback = call.arguments.length > 0 ? resolve(call.arguments[0], tree) : undefined
      return callback && isFunction(callback) ? enters(callback, isDropped) : keyName(callee) === 'forEach'
    }
    return isDropped || isLasting(call, tree)
  }

  const isForeign = (target: t.Node): boolean => !isOwn(target, tree)

  function isEffect(node: t.Node): boolean {
    if (node.type === 'AssignmentExpression') return isForeign(node.left)
    if (node.type === 'UpdateExpression') return isForeign(node.argument)
    if (node.type === 'UnaryExpression') return node.operator === 'delete' && isForeign(node.argument)
    if (node.type === 'TaggedTemplateExpression') return isDiscarded(node, tree, unheeded)
    return (isCall(node) || node.type === 'NewExpression') && isEffectOfCall(node)
  }

  function runs(root: t.Node): boolean {
    let isFound = false
    walk(root, (node) => {
      const isDeferred = isFunction(node) || (isField(node) && 'static' in node && !node.static)
      const isForHotReload = node.type === 'IfStatement' && contains(node.test, (one) => isHotApi(one, tree))
      return !isDeferred && !isForHotReload && !(isFound ||= isEffect(node))
    })
    return isFound
  }

  return runs(tree.program)
}
