// Vue 2 removes an attribute that is `false`. Only a value that is visibly a condition is reported.
import type * as t from '@babel/types'
import { isBooleanAttr } from '@vue/shared'
import { hasFalsyExit, showsFalse } from '@hewn/compiler-core/features/vue2-syntax/element'
import { alternativesOf } from '@hewn/compiler-core/syntax/flow'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import { isCode, type Entry } from './entry.js'
import type { Migration } from './migration.js'
import { Refusal } from './reasons.js'
import type { Target } from './target.js'

const COMPARISONS = ['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']

/** These have no property that stands for a boolean attribute, such as `disabled`. */
const PLAIN_TAGS = ['a', 'div', 'span', 'li', 'label', 'p', 'i', 'td', 'tr']

function isTest(node: t.Node): boolean {
  if (node.type === 'BooleanLiteral') return !node.value
  if (node.type === 'UnaryExpression') return node.operator === '!'
  return node.type === 'BinaryExpression' && COMPARISONS.includes(node.operator)
}

function isShown(name: string, { isElement, tag = '' }: Target): boolean {
  if (!isElement) return /^(aria|data)-/.test(name)
  const isUnderstood = isBooleanAttr(name) && (name === 'hidden' || !PLAIN_TAGS.includes(tag))
  return showsFalse(name) && !isUnderstood && name !== 'ref_for' && name !== 'indeterminate'
}

export function checkFalse(entry: Entry, target: Target, migration: Migration): void {
  if (entry.kind !== 'prop' || entry.group !== 'attrs' || !entry.value || isCode(entry.value)) return
  const value = resolve(entry.value, migration.file.tree)
  if (isShown(entry.name, target) && (hasFalsyExit(value) || alternativesOf(value).some(isTest)))
    migration.leave(new Refusal(entry.source, 'false-attribute', entry.name))
}
