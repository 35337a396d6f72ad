// `h`, which Vue 3 exports and no longer passes, and which takes flat props and slot functions there.
import type * as t from '@babel/types'
import { builtInNamed } from '@hewn/compiler-core/analyze/tags'
import { vueNameOf } from '@hewn/compiler-core/analyze/vue-api'
import { testsForInstance } from '@hewn/compiler-core/features/vue2-syntax/api'
import { isElementName } from '@hewn/compiler-core/lower/tag'
import type { KeyRead } from '@hewn/compiler-core/syntax/flow'
import { isWritten } from '@hewn/compiler-core/syntax/names'
import { isFunction, isJsx, isLiteral, isMember, parametersOf, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { hCallsIn } from '../project/h-calls.js'
import { textOf, possibleValuesOf } from '../project/values.js'
import { item, joined, listOf, vueCall, type Code } from './code.js'
import type { DataObjects, Extras } from './data-objects.js'
import { removeDeclarator, removeMember, replaceRead, replaceValue } from './edits.js'
import { checkLateChildren } from './late-children.js'
import type { Migration } from './migration.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'
import { targetOfCall, type Target } from './target.js'

/** Imports `h` under the name of a variable that is about to go. One that is unused needs nothing. */
export function claimH(variable: t.Node, { tree, imports }: Migration): boolean {
  const binding = variable.type === 'Identifier' ? tree.bindingOf(variable) : undefined
  if (!binding || tree.isReassigned(binding)) return false
  const { name } = binding.identifier
  const outer = tree.scopeOf(binding.scope.node).lookup(name)
  const isHidden = !!outer && outer !== binding && outer.scope.node !== tree.program
  return tree.referencesOf(binding).length === 0 || (!isHidden && imports.claim('h', name))
}

function rewriteCreateElement(read: KeyRead, migration: Migration): void {
  const { tree, imports } = migration
  const { node, from } = read
  const declarator = tree.parentOf(isMember(node) ? node : from) as t.Node
  if (declarator.type === 'VariableDeclarator' && !testsForInstance(read, tree)) {
    const variable = isMember(node) ? declarator.id : node.value
    const isAlone = isMember(node) || (from as t.ObjectPattern).properties.length === 1
    const canGo = (tree.parentOf(declarator) as t.VariableDeclaration).declarations.length === 1 || !isAlone
    if (canGo && claimH(variable, migration) && (isAlone ? removeDeclarator(declarator, migration) : true)) {
      if (!isAlone) removeMember(node, migration)
      return
    }
  }
  const isFree = !tree.scopeOf(node).lookup('h') && imports.claim('h', 'h')
  if (!replaceRead(read, () => [isFree ? 'h' : { vue: 'h' }], migration)) throw new Refusal(node, 'given-h')
}

export function importH(migration: Migration): void {
  const { script, tree, imports } = migration
  for (const idiom of script.idioms.filter((one) => one.kind === 'render-parameter')) {
    const { fn, node } = idiom
    if (parametersOf(fn).length === 1 && claimH(node, migration))
      migration.replace(node, spanOf(node), [fn.start === node.start ? '()' : ''])
    else migration.leave(new Refusal(node, 'given-h'))
  }
  for (const read of script.keys.filter(
    ({ name, node }) => name === '$createElement' && !isWritten(node, tree.parentOf),
  ))
    migration.attempt(() => rewriteCreateElement(read, migration))
  const [free] = tree.globalReferences('h').filter(({ type }) => type === 'Identifier')
  if (free && imports.claim('h', 'h')) migration.rewritten.add(free)
}

/** Vue 2 takes the second argument for the children if it is a list or a primitive. */
function isChildren(node: t.Node, migration: Migration): boolean {
  const shows = ({ node: one, module }: ReturnType<Migration['at']>): boolean =>
    one.type === 'ArrayExpression' ||
    one.type === 'BinaryExpression' ||
    isJsx(one) ||
    (isLiteral(one) && one.type !== 'NullLiteral') ||
    module.script.vnodes.isVNode(one)
  return migration.script.vnodes.isVNode(node) || possibleValuesOf(migration.at(node)).some(shows)
}

function rewriteTag(tag: t.Node, migration: Migration): void {
  const name = textOf(migration.at(tag))
  const isName = (one: string | undefined): boolean => one !== undefined && !isElementName(one)
  const builtIn = name === undefined ? undefined : builtInNamed(name)
  if (builtIn?.startsWith('Transition')) throw new Refusal(tag, 'transition-classes')
  if (builtIn) replaceValue(tag, [{ vue: builtIn }], migration)
  else if (migration.file.settings.isCustomElement(name ?? '')) return
  else if (migration.project.statedValuesOf(migration.at(tag)).map(textOf).some(isName))
    replaceValue(tag, vueCall(name ? 'resolveComponent' : 'resolveDynamicComponent', [spanOf(tag)]), migration)
}

/** A component takes slots, and so does an element, but only as an object. */
function slotsOf(children: t.Node | undefined, scoped: Code | undefined, target: Target): Code | undefined {
  const value = children && unwrap(children)
  const isDone = !value || isFunction(value) || value.type === 'ObjectExpression' || target.isElement
  if (isDone && !scoped) return undefined
  const slot = children && ['() => ', ...item(children)]
  if (slot && !scoped && target.component) return slot
  if (scoped && !slot) return scoped
  return [
    '{ ',
    ...joined([...(slot ? [['default: ', ...slot]] : []), ...(scoped ? [['...', ...scoped]] : [])], ', '),
    ' }',
  ]
}

function rewriteCall(call: t.CallExpression, objects: DataObjects, migration: Migration): void {
  const [tag, second, third] = call.arguments
  if (!tag) return replaceValue(call, [spanOf(call.callee), '(', { vue: 'Comment' }, ')'], migration)
  const spread = call.arguments.find(({ type }) => type === 'SpreadElement')
  if (spread) throw new Refusal(spread, 'spread')
  const isShort = !!second && !third && (isFunction(second) || isChildren(second, migration))
  const [data, children] = isShort ? [undefined, second] : [second, third]
  const target = targetOfCall(tag, data, !!children, migration)
  // Under that name, it is Vue 3's own as far as nothing shows otherwise.
  const isImported = vueNameOf(call.callee, migration.tree) === 'h'
  const holdsSlots =
    !!children &&
    possibleValuesOf(migration.at(children)).some(({ node }) => isFunction(node) || node.type === 'ObjectExpression')
  migration.attempt(() => rewriteTag(tag, migration))

  const extras: Extras = { directives: [] }
  const place = { target, names: [], laterNames: [], extras, at: call }
  if (data) migration.attempt(() => objects.note(data, data, place, isImported))
  objects.afterwards(() => {
    const isVue3 = holdsSlots || (isImported && !target.component && !migration.rewritten.has(tag))
    const slots = slotsOf(isVue3 ? undefined : children, extras.slots, target)
    if (slots && children) {
      migration.replace(call, spanOf(children), [isShort ? 'null, ' : '', ...slots])
      checkLateChildren([children], call, migration)
    } else if (slots) migration.replace(call, spanOf(second), [spanOf(second), ', ', ...slots])
    const list =
      extras.allDirectives ?? (extras.directives.length > 0 && listOf(extras.directives.map((one) => one.asItem ?? [])))
    if (list) replaceValue(call, vueCall('withDirectives', [spanOf(call)], list), migration)
  })
}

export function rewriteHCalls(objects: DataObjects, migration: Migration): void {
  for (const call of hCallsIn(migration.module).reverse())
    migration.attempt(() => rewriteCall(call, objects, migration))
}
