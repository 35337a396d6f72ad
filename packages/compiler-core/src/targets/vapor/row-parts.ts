// Which values of a row need not follow every change.
import type * as t from '@babel/types'
import type { ROW_PARTS } from '@hewn/language/row-parts'
import type { Plan } from '../../plan/tree.js'
import { isName, isRead } from '../../syntax/names.js'
import { isFunction, isJsx, isMember, keyName, oneOf, unwrap } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import { useOf } from '../../syntax/uses.js'
import { walk } from '../../syntax/walk.js'

export type Part = keyof typeof ROW_PARTS

/** A row while its tree is planned. */
export interface Row {
  readonly fn: t.Function
  readonly key: t.Expression | undefined
  parts: string
  /** What its key is compared with. */
  readonly picked: t.Expression[]
  /** The expressions of the values that are not live. */
  readonly settled: Set<t.Node>
}

/** `a.b.c`, which is cheap and does nothing but read. */
function pathOf(expression: t.Node): { head: t.Identifier; text: string } | undefined {
  const node = unwrap(expression)
  if (node.type === 'Identifier') return { head: node, text: node.name }
  const name = isMember(node) ? keyName(node) : undefined
  const object = name !== undefined && pathOf((node as t.MemberExpression).object)
  return object ? { head: object.head, text: `${object.text}.${name}` } : undefined
}

function isKey(node: t.Node, { key }: Row): boolean {
  const path = key && pathOf(key)
  return !!path && path.text === pathOf(node)?.text
}

const hasEffect = oneOf('CallExpression', 'OptionalCallExpression', 'NewExpression', 'TaggedTemplateExpression')

/** What the key is compared with, if the expression reads nothing else. */
function pickedIn(expression: t.Node, row: Row, tree: Tree): t.Expression[] {
  const found: t.Expression[] = []
  let readsMore = false
  walk(expression, (node, parent) => {
    if (node.type === 'BinaryExpression' && (node.operator === '===' || node.operator === '!==')) {
      const other = isKey(node.left, row)
        ? node.right
        : isKey(node.right, row)
          ? (node.left as t.Expression)
          : undefined
      const head = other && pathOf(other)?.head
      const variable = head && tree.bindingOf(head)
      if (head && !(variable && tree.isInside(variable.identifier, row.fn))) return (void found.push(other), false)
    }
    const isVariable =
      isName(node) && node.name !== 'undefined' && isRead(node, parent, parent && tree.parentOf(parent))
    readsMore ||= isVariable || hasEffect(node) || isFunction(node) || isJsx(node)
    return !readsMore
  })
  return readsMore ? [] : found
}

export function partOf(value: Plan, isListener: boolean, row: Row, tree: Tree): Part {
  // The function's own statements would run again for each part.
  if (row.fn.body.type === 'BlockStatement') return 'live'
  const node = value.kind === 'expression' ? value.node : value.kind === 'listener' ? value.handler?.node : undefined
  const settle = (part: Part): Part => (node && row.settled.add(node), part)
  if (isListener) return value.constness === 'closure' ? settle('handler') : 'live'
  if (value.constness === 'constant' || (node && isKey(node, row))) return settle('fixed')
  const picked = node ? pickedIn(node, row, tree) : []
  row.picked.push(...picked)
  return picked.length > 0 ? settle('picked') : 'live'
}

/** The fields of its item that a row's live values read, unless they use the item in some other way. */
export function liveFields({ fn, key, settled }: Row, tree: Tree): string[] | undefined {
  const [item] = fn.params
  if (!item) return []
  const variable = item.type === 'Identifier' ? tree.bindingOf(item) : undefined
  if (!variable) return undefined
  const isSettled = (node: t.Node): node is t.Node => node === key || settled.has(node)
  const isLive = (use: t.Node): boolean => !isSettled(use) && !tree.findAncestor(use, isSettled)
  const names = tree
    .referencesOf(variable)
    .filter(isLive)
    .map((reference) => {
      const use = useOf(reference, tree)
      return use.kind === 'object' && useOf(use.member, tree).kind !== 'callee' ? keyName(use.member) : undefined
    })
  return names.every((name) => name !== undefined) ? [...new Set(names)] : undefined
}
