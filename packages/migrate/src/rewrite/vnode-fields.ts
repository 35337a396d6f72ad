// The fields of a vnode that have a plain counterpart.
import type * as t from '@babel/types'
import { isDirectiveHook } from '@hewn/compiler-core/features/vue2-syntax/options'
import { isElementName } from '@hewn/compiler-core/lower/tag'
import { isTested } from '@hewn/compiler-core/syntax/flow'
import { isWritten } from '@hewn/compiler-core/syntax/names'
import { isFunction, isSimple, keyName, parametersOf } from '@hewn/compiler-core/syntax/nodes'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { operand, type Code } from './code.js'
import { replaceLoosely, replaceValue } from './edits.js'
import type { Migration } from './migration.js'
import { spanOf } from './rewriter.js'

const RENAMED: Record<string, string> = { elm: 'el', componentInstance: 'component?.proxy', child: 'component?.proxy' }

/** Its truth alone counts: in a test, or as what `filter` and its like are given back. */
function isCondition(node: t.Node, tree: Tree): boolean {
  const parent = tree.parentOf(node) as t.Node
  if (parent.type === 'BinaryExpression' || (parent.type === 'UnaryExpression' && parent.operator !== '!')) return false
  if (isTested(node, tree)) return true
  if (parent.type === 'LogicalExpression') return isCondition(parent, tree)
  const use = useOf(node, tree)
  const given = use.kind === 'result' ? useOf(use.fn, tree) : undefined
  return given?.kind === 'argument' && /^(filter|find|findIndex|some|every)$/.test(keyName(given.call.callee) ?? '')
}

function isComparedWithElement(node: t.Node, tree: Tree): boolean {
  const parent = tree.parentOf(node)
  const sides =
    parent?.type === 'BinaryExpression' && /^[=!]==?$/.test(parent.operator) ? [parent.left, parent.right] : []
  return sides.some((side) => side.type === 'StringLiteral' && isElementName(side.value))
}

/** In a directive's hook, `vnode.context` is `binding.instance`. */
function rewriteContext(node: t.MemberExpression, migration: Migration): boolean {
  const { tree } = migration
  const vnode = node.object.type === 'Identifier' ? tree.bindingOf(node.object) : undefined
  const hook = vnode?.declaration
  if (!hook || !isFunction(hook) || !isDirectiveHook(hook, tree)) return false
  const binding = parametersOf(hook)[1]
  const name = binding.type === 'Identifier' ? binding.name : 'instance'
  const visible = tree.scopeOf(node).lookup(name)
  if (binding.type === 'Identifier' ? visible?.identifier !== binding : visible || binding.type !== 'ObjectPattern')
    return false
  if (binding.type === 'ObjectPattern' && !migration.rewritten.has(binding)) {
    const start = (binding.start as number) + '{'.length
    migration.replace(binding, { start, end: start }, [' instance,'])
  }
  replaceValue(node, [binding.type === 'Identifier' ? `${name}.instance` : name], migration)
  return true
}

function counterpartOf(node: t.MemberExpression, name: string, { tree, layout }: Migration): Code | undefined {
  const type = [...operand(node.object), '.type']
  if (name === 'isComment') return [...type, ' === ', { vue: 'Comment' }]
  if (name === 'text' && isSimple(node.object))
    return [...type, ' === ', { vue: 'Text' }, ' ? ', ...operand(node.object), '.children : undefined']
  if (!isCondition(node, tree)) return undefined
  if (name === 'tag') return ['typeof ', ...type, ` !== ${layout.quote('symbol')}`]
  return name === 'componentOptions' ? ['typeof ', ...type, ` === ${layout.quote('object')}`] : undefined
}

/** `vnode.componentOptions.Ctor.options` */
function optionsAround(node: t.Node, tree: Tree): t.Node | undefined {
  const ctor = tree.parentOf(node) as t.Node
  const options = tree.parentOf(ctor) as t.Node
  return keyName(ctor) === 'Ctor' && ['options', 'extendOptions'].includes(keyName(options) ?? '') ? options : undefined
}

export function rewriteVNodeField(node: t.Node, name: string, migration: Migration): boolean {
  const { tree } = migration
  if (node.type !== 'MemberExpression' || node.computed || isWritten(node, tree.parentOf)) return false
  if (name === 'context') return rewriteContext(node, migration)
  const options = name === 'componentOptions' ? optionsAround(node, tree) : undefined
  if (options) {
    replaceValue(options, [...operand(node.object), '.type'], migration)
    return true
  }
  const renamed = name === 'tag' && isComparedWithElement(node, tree) ? 'type' : RENAMED[name]
  const parent = tree.parentOf(node) as t.Node
  // An optional chain cannot be assigned to.
  const isTarget = useOf(node, tree).kind === 'object' && isWritten(parent, tree.parentOf)
  const code = counterpartOf(node, name, migration)
  if (renamed) migration.replace(node, spanOf(node.property), [isTarget ? renamed.replace('?', '') : renamed])
  else if (code) replaceLoosely(node, code, migration)
  return !!(renamed ?? code)
}
