// What Vue 2 has on an instance, a vnode, a context and itself, and Vue 3 lacks.
import type * as t from '@babel/types'
import {
  REMOVED_CONTEXT_MEMBERS,
  REMOVED_EXPORTS,
  REMOVED_GLOBALS,
  REMOVED_INTERNALS,
  REMOVED_MEMBERS,
  REMOVED_VNODE_MEMBERS,
} from '@hewn/language'
import { isElementName } from '../../lower/tag.js'
import { endsOf, givenTo, hasFallback, isTested, type KeyRead } from '../../syntax/flow.js'
import { isWritten } from '../../syntax/names.js'
import { isMember, keyName, parametersOf, unwrap, type Call } from '../../syntax/nodes.js'
import { resolve } from '../../syntax/origin.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { hasOption } from '../../analyze/component.js'
import { originAt, vueName, vueNameOf } from '../../analyze/vue-api.js'
import { asThis, setupOfContext } from '../../analyze/holder.js'
import type { Gap } from './idiom.js'
import { isDirectiveHook } from './options.js'
import type { VNodeValues } from './vnodes.js'
import type { Script } from './script.js'

/** Nothing but a vnode has these. */
const VNODE_ONLY_KEYS = ['componentOptions', 'componentInstance', 'fnOptions', 'fnContext']

/** Nothing but a vnode's `data` has these. */
const DATA_ONLY_KEYS = ['attrs', 'domProps', 'nativeOn', 'scopedSlots', 'staticClass', 'staticStyle']

/** The keys of Vue 2's data object that would be strange names for props. */
const DATA_GROUPS = [...DATA_ONLY_KEYS, 'props', 'on', 'hook', 'directives', 'slot', 'refInFor']

/** A query for a database has these keys too, but does not call them. */
const SHARED_KEYS = ['$set', '$delete']

function isInstanceMember({ name = '', node, from }: KeyRead, tree: Tree): boolean {
  if (!Object.hasOwn(REMOVED_MEMBERS, name)) return false
  if (asThis(givenTo(from, tree) ?? from, tree))
    return name.startsWith('$') ? name !== '$listeners' : !tree.findAncestor(node, isPlainClass)
  return name.startsWith('$') && (!SHARED_KEYS.includes(name) || useOf(node, tree).kind === 'callee')
}

/** Whether a key that every component has is read to tell one from another value, such as a vnode. */
export function testsForInstance({ node, from }: KeyRead, tree: Tree): boolean {
  if (asThis(givenTo(from, tree) ?? from, tree)) return false
  const isOptional = (end: t.Node): boolean => !!(tree.parentOf(end) as Partial<t.OptionalCallExpression>).optional
  return hasFallback(node, tree) || endsOf(node, tree).some((end) => isTested(end, tree) || isOptional(end))
}

/** As in `new Vue(options).$mount()`, which is one thing to mend. */
function mountsNewVue({ name, from }: KeyRead, tree: Tree): boolean {
  const object = unwrap(from)
  return name === '$mount' && object.type === 'NewExpression' && !!gapOfNew(object, tree)
}

const isPlainClass = (node: t.Node): node is t.Class =>
  node.type.startsWith('Class') && 'superClass' in node && !node.superClass

function isVNodeMember({ name = '', node, from }: KeyRead, vnodes: VNodeValues, tree: Tree): boolean {
  if (!Object.hasOwn(REMOVED_VNODE_MEMBERS, name) || unwrap(from).type === 'ThisExpression') return false
  // `$vnode` is reported itself.
  if (keyName(unwrap(from)) === '$vnode' || keyName(unwrap(from)) === 'componentOptions') return false
  if (VNODE_ONLY_KEYS.includes(name) || vnodes.isVNode(from)) return true
  const use = name === 'data' && isMember(node) && !vnodes.isContext(from) ? useOf(node, tree) : undefined
  return use?.kind === 'object' && DATA_ONLY_KEYS.includes(keyName(use.member) ?? '')
}

/** Vue 3 has no default export, and its global has only some of the names. */
function isGlobalApi({ name = '', from }: KeyRead, tree: Tree): boolean {
  if (!Object.hasOwn(REMOVED_GLOBALS, name)) return false
  const origin = originAt(givenTo(from, tree) ?? from, tree)
  return vueName(origin) === 'Vue' && (name !== 'nextTick' || origin?.path[0] === 'default')
}

const isPrivateApi = ({ name = '', from }: KeyRead): boolean =>
  Object.hasOwn(REMOVED_INTERNALS, name) && (name === '__vue__' || keyName(unwrap(from)) === '$options')

/** Vue 3 notes what kind of children a vnode has when it makes that. */
function changesChildren({ name, node, from }: KeyRead, vnodes: VNodeValues, tree: Tree): boolean {
  if (name !== 'children' || !isMember(node)) return false
  const use = useOf(node, tree)
  const isAdded = use.kind === 'object' && ['push', 'unshift', 'splice'].includes(keyName(use.member) ?? '')
  return (isAdded || isWritten(node, tree.parentOf)) && vnodes.isVNode(from)
}

function isBindingExpression({ name, from }: KeyRead, tree: Tree): boolean {
  if (name !== 'expression') return false
  const parameter = from.type === 'Identifier' ? tree.bindingOf(from)?.identifier : from
  const fn = parameter && tree.functionOf(parameter)
  return !!fn && parametersOf(fn)[1] === parameter && isDirectiveHook(fn, tree)
}

export function gapOfKey(read: KeyRead, vnodes: VNodeValues, script: Script): Gap | undefined {
  const { tree } = script
  const { name = '', node } = read
  if (mountsNewVue(read, tree)) return undefined
  if (isInstanceMember(read, tree)) return { kind: 'instance-member', node, name }
  if (isPrivateApi(read)) return { kind: 'private-api', node, name }
  if (isVNodeMember(read, vnodes, tree)) return { kind: 'vnode-member', node, name }
  if (changesChildren(read, vnodes, tree)) return { kind: 'vnode-children', node }
  if (isBindingExpression(read, tree)) return { kind: 'binding-expression', node }
  if (isGlobalApi(read, tree)) return { kind: 'global-api', node, name }
  const isContextMember = Object.hasOwn(REMOVED_CONTEXT_MEMBERS, name) && !!setupOfContext(read.from, script)
  return isContextMember ? { kind: 'context-member', node, name } : undefined
}

export function gapOfNew({ callee }: t.NewExpression, tree: Tree): Gap | undefined {
  return vueNameOf(callee, tree) === 'Vue' ? { kind: 'new-vue', node: callee } : undefined
}

export function gapsOfImport({ source, specifiers }: t.ImportDeclaration): Gap[] {
  if (source.value === '@vue/composition-api') return [{ kind: 'composition-plugin', node: source }]
  return (source.value === 'vue' ? specifiers : []).flatMap((node): Gap[] => {
    const name = node.type === 'ImportSpecifier' && node.imported.type === 'Identifier' ? node.imported.name : ''
    return Object.hasOwn(REMOVED_EXPORTS, name) ? [{ kind: 'export', node, name }] : []
  })
}

/** Vue 3's own `h`, called as 2.7's is: with a data object, or with the name of a registered component. */
export function gapOfCall(call: Call, tree: Tree): Gap | undefined {
  const [tag, data] = call.arguments.map((one) => resolve(one, tree))
  const namesComponent = tag?.type === 'StringLiteral' && !isElementName(tag.value)
  const hasGroups = data?.type === 'ObjectExpression' && hasOption(data, DATA_GROUPS)
  return (namesComponent || hasGroups) && vueNameOf(call.callee, tree) === 'h'
    ? { kind: 'imported-h', node: call }
    : undefined
}
