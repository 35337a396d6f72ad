// The parts of Vue 2's API that have a plain counterpart. Each function gives false for a use that has none.
import type * as t from '@babel/types'
import { RENAMED_DIRECTIVE_HOOKS, RENAMED_HOOKS } from '@hewn/language'
import type { Gap } from '@hewn/compiler-core/features/vue2-syntax/idiom'
import { isRegistered, usesOfFunction } from '@hewn/compiler-core/features/vue2-syntax/options'
import { endsOf } from '@hewn/compiler-core/syntax/flow'
import { isValidIdentifier } from '@hewn/compiler-core/syntax/names'
import { isCall, isMember, isSimple, keyName, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { resultsOf } from '@hewn/compiler-core/syntax/walk'
import { item, operand, vueCall, type Code } from './code.js'
import { renameKey, replaceLoosely, replaceValue } from './edits.js'
import type { Migration } from './migration.js'
import { spanOf } from './rewriter.js'

const OWN_MEMBERS: Record<string, string> = { _uid: '$.uid', _vnode: '$.subTree', _isDestroyed: '$.isUnmounted' }
const RENAMED_GLOBALS: Record<string, string> = { nextTick: 'nextTick', observable: 'reactive' }

const isName = (key: t.Node): key is t.StringLiteral =>
  key.type === 'StringLiteral' && isValidIdentifier(key.value, false)

const memberOf = (object: t.Node, key: t.Node): Code =>
  isName(key) ? [...operand(object), `.${key.value}`] : [...operand(object), '[', ...item(key), ']']

/** The call of the function, if its arguments are plain, and can be the start of a statement. */
function callOf(callee: t.Node, count: number, { tree, layout }: Migration): t.CallExpression | undefined {
  const use = useOf(callee, tree)
  const call = use.kind === 'callee' && use.call.type === 'CallExpression' ? use.call : undefined
  if (call?.arguments.length !== count || call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined
  const [object] = call.arguments
  const comments = [call, ...call.arguments].map((node) => layout.commentsIn(spanOf(node)).length)
  const losesComment = comments[0] > comments.slice(1).reduce((sum, one) => sum + one)
  const startsWithBracket = operand(object).length > 1 || /[([{]/.test(layout.text[object.start as number])
  return losesComment || startsWithBracket ? undefined : call
}

function rewriteSet(callee: t.Node, migration: Migration): boolean {
  const call = callOf(callee, 3, migration)
  if (!call) return false
  const [object, key, value] = call.arguments
  const member = memberOf(object, key)
  const use = useOf(call, migration.tree)
  const isUsed = use.kind !== 'discarded' && !(use.kind === 'result' && use.fn.body === call)
  if (!isUsed) replaceLoosely(call, [...member, ' = ', ...item(value)], migration)
  // Vue 2 makes the value itself reactive. On Vue 3 that is a proxy, which has to be read back.
  else if (isSimple(object) && isSimple(key))
    replaceValue(call, ['(', ...member, ' = ', ...item(value), ', ', ...member, ')'], migration)
  else return false
  return true
}

/** At an index of an array, it takes the item out. Any other key, such as the -1 of `indexOf`, is only deleted. */
function rewriteDelete(callee: t.Node, migration: Migration): boolean {
  const call = callOf(callee, 2, migration)
  const [object, key] = call?.arguments ?? []
  if (!call || !(isName(key) || (isSimple(object) && isSimple(key)))) return false
  const deletion = ['delete ', ...memberOf(object, key)]
  const isIndex = key.type === 'NumericLiteral' && Number.isInteger(key.value)
  const test = [
    'Array.isArray(',
    ...item(object),
    ')',
    ...(isIndex ? [] : [' && /^\\d+$/.test(String(', ...item(key), '))']),
  ]
  const splice = [...operand(object), '.splice(', ...item(key), ', 1)']
  replaceLoosely(call, isName(key) ? deletion : [...test, ' ? ', ...splice, ' : ', ...deletion], migration)
  return true
}

function rewriteIsServer(node: t.Node, migration: Migration): boolean {
  replaceLoosely(node, [`typeof window === ${migration.layout.quote('undefined')}`], migration)
  return true
}

function rewriteInstanceMember(node: t.Node, name: string, migration: Migration): boolean {
  if (node.type !== 'MemberExpression' || node.computed || !isSimple(node.object)) return false
  if (name === '$set') return rewriteSet(node, migration)
  if (name === '$delete') return rewriteDelete(node, migration)
  if (name === '$isServer') {
    const { object } = node
    if (keyName(object) === 'prototype') dropVue(object, migration)
    return rewriteIsServer(node, migration)
  }
  const use = useOf(node, migration.tree)
  if (name === '$vnode' && use.kind === 'object' && keyName(use.member) === 'context') {
    replaceValue(use.member, [spanOf(node.object), '.$.vnode.ctx.proxy'], migration)
    return true
  }
  const readsKey = name === '$vnode' && use.kind === 'object' && keyName(use.member) === 'key'
  const renamed = readsKey ? '$.vnode' : OWN_MEMBERS[name]
  if (renamed) migration.replace(node, spanOf(node.property), [renamed])
  return !!renamed
}

/** `node` is `Vue.name`. */
function dropVue(node: t.Node, { imports }: Migration): void {
  if (isMember(node)) imports.drop(unwrap(node.object))
}

/** `defineComponent` gives options, and no constructor. */
function givesOnlyComponent(callee: t.Node, migration: Migration): boolean {
  const { tree } = migration
  const use = useOf(callee, tree)
  if (use.kind !== 'callee' || unwrap(use.call.arguments[0] ?? callee).type !== 'ObjectExpression') return false
  const isConstructor = (end: t.Node): boolean => {
    const endUse = useOf(end, tree)
    if (endUse.kind === 'object') return ['extend', 'prototype', 'options'].includes(keyName(endUse.member) ?? '')
    return endUse.kind === 'callee' || !!tree.parentOf(end)?.type.startsWith('Class')
  }
  return !endsOf(use.call, tree).some(isConstructor)
}

function rewriteGlobal(node: t.Node, name: string, migration: Migration): boolean {
  if (!isMember(node)) return false
  const use = useOf(node, migration.tree)
  // That member is rewritten itself.
  if (name === 'prototype') return use.kind === 'object' && keyName(use.member) === '$isServer'
  const isRenamed = name === 'extend' ? givesOnlyComponent(node, migration) : Object.hasOwn(RENAMED_GLOBALS, name)
  // `nextTick` takes no `this` on Vue 3.
  const fits = isRenamed && !(use.kind === 'callee' && use.call.arguments.length > 1)
  if (fits) replaceValue(node, [{ vue: RENAMED_GLOBALS[name] ?? 'defineComponent' }], migration)
  const isDone =
    fits || (name === 'set' && rewriteSet(node, migration)) || (name === 'delete' && rewriteDelete(node, migration))
  if (isDone) dropVue(node, migration)
  return isDone
}

function rewriteExport(specifier: t.ImportSpecifier, name: string, migration: Migration): boolean {
  const { tree, imports } = migration
  const rewrite = { set: rewriteSet, del: rewriteDelete }[name]
  const binding = tree.bindingOf(specifier.local)
  const mentions = binding ? tree.referencesOf(binding) : []
  const done = mentions.filter((mention) => rewrite?.(mention, migration))
  for (const mention of done) imports.drop(mention)
  return done.length > 0 && done.length === mentions.length
}

function rewriteAsyncComponent(fn: t.Function, migration: Migration): boolean {
  const { tree } = migration
  const isImport = (node: t.Node): boolean => isCall(node) && node.callee.type === 'Import'
  const isComponent = usesOfFunction(fn, tree).every(
    (use) => use.kind === 'tag' || isRegistered(use, 'component', tree),
  )
  if (fn.type !== 'ArrowFunctionExpression' || !isComponent || !resultsOf(fn).every(isImport)) return false
  replaceValue(fn, vueCall('defineAsyncComponent', [spanOf(fn)]), migration)
  return true
}

function renameHook(key: t.Node, name: string | undefined, migration: Migration): boolean {
  if (name) renameKey(migration.tree.parentOf(key) as t.Node, name, migration)
  return !!name
}

export function rewriteApi({ kind, node, name = '' }: Gap, migration: Migration): boolean {
  switch (kind) {
    case 'instance-member':
      return rewriteInstanceMember(node, name, migration)
    case 'global-api':
      return rewriteGlobal(node, name, migration)
    case 'export':
      return rewriteExport(node as t.ImportSpecifier, name, migration)
    case 'option':
      return renameHook(node, RENAMED_HOOKS[name], migration)
    case 'directive-hook':
      return renameHook(node, RENAMED_DIRECTIVE_HOOKS[name], migration)
    case 'async-component':
      return rewriteAsyncComponent(node as t.Function, migration)
    default:
      return false
  }
}
