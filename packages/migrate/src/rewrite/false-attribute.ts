// Vue 2 removes an attribute that is `false`. Vue 3 does that for `undefined`.
import type * as t from '@babel/types'
import { camelize, isBooleanAttr } from '@vue/shared'
import { hasFalsyExit, showsFalse } from '@hewn/compiler-core/features/vue2-syntax/element'
import { unwrap } from '@hewn/compiler-core/syntax/nodes'
import { resolve } from '@hewn/compiler-core/syntax/origin'
import { pathOf } from '../project/state.js'
import { possibleValuesOf, type Value } from '../project/values.js'
import { operand } from './code.js'
import { replaceValue } from './edits.js'
import { spanOf } from './rewriter.js'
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

function isShown(name: string, { isElement, tag = '', component }: Target): boolean {
  if (!isElement) return /^(aria|data)-/.test(name) && !component?.props.has(camelize(name))
  const isUnderstood = isBooleanAttr(name) && (name === 'hidden' || !PLAIN_TAGS.includes(tag))
  return showsFalse(name) && !isUnderstood && name !== 'ref_for' && name !== 'indeterminate'
}

/** A test, or a prop or data that is a boolean. */
function isBoolean(value: Value, { project }: Migration): boolean {
  const path = pathOf(value.node, value.module.tree)
  const state = path && project.ownerOf(value)?.state
  if (!state) return isTest(value.node)
  return (
    state.isPropOfType(path, 'Boolean') ||
    state.initialValuesOf(path).some(({ node }) => node.type === 'BooleanLiteral')
  )
}

const isTruthy = (node: t.Node): boolean =>
  (node.type === 'StringLiteral' || node.type === 'BooleanLiteral') && !!node.value

export function rewriteFalse(entry: Entry, target: Target, migration: Migration): void {
  if (entry.kind !== 'prop' || entry.group !== 'attrs' || !entry.value || isCode(entry.value)) return
  if (!isShown(entry.name, target)) return
  const written = unwrap(entry.value)
  const value = resolve(written, migration.tree)
  // What stands before the last `||` is never given if it is false.
  const last = value.type === 'LogicalExpression' && value.operator === '||' ? value.right : value
  const values = possibleValuesOf(migration.at(last))
  const isFlag = (one: Value): boolean => isBoolean(one, migration)
  if (hasFalsyExit(last)) {
    const isPlain = written.type === 'LogicalExpression' && written.operator === '&&' && !hasFalsyExit(written.right)
    if (!isPlain || !possibleValuesOf(migration.at(written.left)).every(isFlag))
      return migration.leave(new Refusal(entry.source, 'false-attribute', entry.name))
    migration.replace(entry.source, spanOf(written), [
      ...operand(written.left),
      ' ? ',
      spanOf(written.right),
      ' : undefined',
    ])
  } else if (values.some(isFlag)) {
    const keepsOthers = values.every((one) => isFlag(one) || isTruthy(one.node))
    if (keepsOthers)
      replaceValue(written, [...(isTest(written) ? [spanOf(written)] : operand(written)), ' || undefined'], migration)
    else migration.leave(new Refusal(entry.source, 'false-attribute', entry.name))
  }
}
