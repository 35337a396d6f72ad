// On Vue 2, the watcher of an array runs when that is changed in place. On Vue 3 it takes `deep: 1`.
import type * as t from '@babel/types'
import { hasOption } from '@hewn/compiler-core/analyze/component'
import { membersOf } from '@hewn/compiler-core/analyze/holder'
import { keyName } from '@hewn/compiler-core/syntax/nodes'
import type { Component } from '../project/component.js'
import { addOption } from './edits.js'
import type { Migration } from './migration.js'
import { spanOf } from './rewriter.js'

const isArray = ({ type }: t.Node): boolean => type === 'ArrayExpression'

export function rewriteWatchers(options: t.ObjectExpression, component: Component, migration: Migration): void {
  for (const watcher of membersOf(options, 'watch', migration.tree)) {
    if (!component.holds(keyName(watcher) ?? '', 'Array', isArray)) continue
    const span = spanOf(watcher)
    if (watcher.type === 'ObjectMethod') {
      const key = spanOf(watcher.key)
      const handler = [watcher.async ? 'async handler' : 'handler', { start: key.end, end: span.end }]
      migration.replace(watcher, span, [key, ': { deep: 1, ', ...handler, ' }'])
    } else if (watcher.type === 'ObjectProperty' && !watcher.shorthand && !isArray(watcher.value)) {
      const { value } = watcher
      if (value.type !== 'ObjectExpression')
        migration.replace(watcher, spanOf(value), ['{ deep: 1, handler: ', spanOf(value), ' }'])
      else if (!hasOption(value, ['deep'])) addOption(value, () => 'deep: 1', migration)
    }
  }
}
