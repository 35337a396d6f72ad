// On Vue 2, a watcher also runs when its array is changed in place, and when `$set` or `$delete` changes the keys of its object.
import type * as t from '@babel/types'
import { hasOption } from '@hewn/compiler-core/analyze/component'
import { asThis, membersOf } from '@hewn/compiler-core/analyze/holder'
import { offeredName, vueNameOf } from '@hewn/compiler-core/analyze/vue-api'
import { CHANGING_METHODS } from '@hewn/compiler-core/features/vue2-syntax/shared-slots'
import { isFunction, keyName } from '@hewn/compiler-core/syntax/nodes'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { resultsOf } from '@hewn/compiler-core/syntax/walk'
import { pathOf, type State } from '../project/state.js'
import type { Component } from '../project/component.js'
import { textOf, type Value } from '../project/values.js'
import { addOption, replaceValue } from './edits.js'
import type { Migration } from './migration.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'

/** No string has these. */
const ARRAY_METHODS = [
  ...CHANGING_METHODS,
  'map',
  'filter',
  'forEach',
  'find',
  'findIndex',
  'some',
  'every',
  'reduce',
  'join',
]

/** It ends `this.node = this.node.next`. */
const MAX_PATHS = 10

function isUsedAsArray({ node, module: { tree } }: Value): boolean {
  const use = useOf(node, tree)
  return (
    use.kind === 'object' &&
    ARRAY_METHODS.includes(keyName(use.member) ?? '') &&
    useOf(use.member, tree).kind === 'callee'
  )
}

function hasKeysChanged({ node, module: { tree } }: Value): boolean {
  const use = useOf(node, tree)
  if (use.kind !== 'argument' || use.index > 0) return false
  const { callee } = use.call
  return (
    ['$set', '$delete'].includes(offeredName(callee, tree) ?? '') ||
    ['set', 'delete', 'del'].includes(vueNameOf(callee, tree) ?? '')
  )
}

/** The path, and those whose value it is computed as or assigned. */
function samePaths(start: string, state: State): string[] {
  const paths = new Set([start])
  for (const path of paths)
    for (const { node, module } of paths.size < MAX_PATHS ? state.statedValuesOf(path) : [])
      paths.add(pathOf(node, module.tree) ?? path)
  return [...paths]
}

/** Whether the watcher takes `deep: 1`. On an object that would also run it for a change of any value, so it is reported. */
function needsDepth(start: string, watcher: t.Node, { state }: Component, migration: Migration): boolean {
  const paths = samePaths(start, state)
  const mentions = paths.flatMap((path) => state.mentionsOf(path))
  const isArray = (path: string): boolean =>
    state.isPropOfType(path, 'Array') || state.statedValuesOf(path).some(({ node }) => node.type === 'ArrayExpression')
  if (paths.some(isArray) || mentions.some(isUsedAsArray)) return true
  if (mentions.some(hasKeysChanged)) migration.leave(new Refusal(watcher, 'watched-keys', start))
  return false
}

function isDeep(options: t.Node | undefined, { tree }: Migration): boolean {
  const node = options && resolve(options, tree)
  return node?.type === 'ObjectExpression' && hasOption(node, ['deep'])
}

/** `value` is a handler, or options that have one. */
function deepen(value: t.Node, migration: Migration): void {
  const key = resolve(value, migration.tree).type === 'ObjectExpression' ? '...' : 'handler: '
  if (value.type === 'ObjectExpression') addOption(value, () => 'deep: 1', migration)
  else replaceValue(value, [`{ deep: 1, ${key}`, spanOf(value), ' }'], migration)
}

function deepenMethod(watcher: t.ObjectMethod, migration: Migration): void {
  const span = spanOf(watcher)
  const key = spanOf(watcher.key)
  const handler = [watcher.async ? 'async handler' : 'handler', { start: key.end, end: span.end }]
  migration.replace(watcher, span, [key, ': { deep: 1, ', ...handler, ' }'])
}

export function rewriteWatchers(options: t.ObjectExpression, component: Component, migration: Migration): void {
  for (const watcher of membersOf(options, 'watch', migration.tree)) {
    const path = keyName(watcher)
    const value = watcher.type === 'ObjectProperty' ? watcher.value : watcher
    const all = value.type === 'ArrayExpression' ? value.elements.flatMap((one) => one ?? []) : [value]
    const shallow = all.filter((one) => !isDeep(one, migration))
    if (!path || shallow.length === 0 || !needsDepth(path, watcher, component, migration)) continue
    if (watcher.type === 'ObjectMethod') deepenMethod(watcher, migration)
    else for (const one of shallow) deepen(one, migration)
  }
}

/** `this.$watch('items', …)` and `this.$watch(() => this.items, …)`. */
export function rewriteWatchCalls(migration: Migration): void {
  const { script, tree, project } = migration
  for (const { name, node, from } of script.keys) {
    const use = name === '$watch' && asThis(from, tree) ? useOf(node, tree) : undefined
    const [source, handler, options] = use?.kind === 'callee' ? use.call.arguments : []
    if (!handler || isDeep(handler, migration) || isDeep(options, migration)) continue
    const component = project.ownerOf(migration.at(node))
    const paths = isFunction(source)
      ? resultsOf(source).map((one) => pathOf(one, tree))
      : [textOf(migration.at(source))]
    if (!component || !paths.some((path) => path && needsDepth(path, node, component, migration))) continue
    if (handler.type === 'ObjectExpression') deepen(handler, migration)
    else if (options?.type === 'ObjectExpression') deepen(options, migration)
    else if (options) replaceValue(options, ['{ deep: 1, ...', spanOf(options), ' }'], migration)
    else replaceValue(handler, [spanOf(handler), ', { deep: 1 }'], migration)
  }
}
