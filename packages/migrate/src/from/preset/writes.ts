// The preset passed the first object of each group to Vue with no copy, and both its merge helper and Vue mutated it.
import type * as t from '@babel/types'
import { camelize, isListenerGroup } from '@hewn/language'
import type { Element } from '@hewn/compiler-core/ir/index'
import { isFunction, oneOf, unwrap } from '@hewn/compiler-core/syntax/nodes'
import { definitionOf } from '@hewn/compiler-core/syntax/origin'
import type { Binding } from '@hewn/compiler-core/syntax/scope'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { useOf } from '@hewn/compiler-core/syntax/uses'
import { memoize } from '@hewn/compiler-core/memoize'
import type { Context } from './messages.js'
import { CALLBACK_GROUPS, inGroup, piecesOf, type Piece } from './pieces.js'

/** Options through which a component may have props that its own `props` does not list. */
const INHERITING = ['mixins', 'extends']

const isBranching = oneOf('IfStatement', 'ConditionalExpression', 'LogicalExpression', 'SwitchCase')

/** Whether one run of its function gives the variable to several elements. */
const isGivenTwice = memoize((binding: Binding, tree: Tree): boolean => {
  const given = tree.referencesOf(binding).filter((name) => {
    const isGiven = tree.parentOf(name)?.type === 'JSXSpreadAttribute' || useOf(name, tree).kind === 'attribute'
    const around = tree.findAncestor(name, (one): one is t.Node => isBranching(one) || isFunction(one))
    return isGiven && !(around && isBranching(around))
  })
  return given.length > 1
})

function isShared(expression: t.Node, { tree, values }: Context): boolean {
  const node = unwrap(expression)
  const binding = node.type === 'Identifier' ? tree.bindingOf(node) : undefined
  return values.of(node).some(({ isKept }) => isKept) || (!!binding && isGivenTwice(binding, tree))
}

const isUsedAgain = ({ value, holder }: Piece, context: Context): boolean =>
  isShared(value, context) || (!!holder && isShared(holder, context))

/** The props of a component whose options are in this file, if they show them all. */
const propsIn = memoize((options: t.Node, { values }: Context): ReadonlySet<string> | undefined => {
  const { known, opaque } = values.entriesOf(options)
  if (opaque.length > 0 || INHERITING.some((key) => known.has(key))) return undefined
  const props = known.get('props')
  if (!props) return known.has('functional') ? undefined : new Set()
  if (props.type === 'ArrayExpression')
    return new Set(props.elements.flatMap((one) => (one?.type === 'StringLiteral' ? camelize(one.value) : [])))
  const entries = values.entriesOf(props)
  return entries.opaque.length > 0 ? undefined : new Set([...entries.known.keys()].map(camelize))
})

function mayBeProp(name: string, { tag }: Element, context: Context): boolean {
  const isVariable = tag.kind === 'value' && tag.expression.type === 'Identifier'
  const binding = isVariable ? context.around.scope.lookup(tag.name) : undefined
  const options = binding && definitionOf(binding, context.tree)
  return (options && propsIn(options, context))?.has(camelize(name)) ?? !/^(data|aria)-/.test(name)
}

function compareAttrs(element: Element, context: Context): void {
  const [first, second] = inGroup(piecesOf(element, context), 'attrs')
  // Two objects of attributes were merged into a new one.
  if (element.tag.kind === 'native' || first?.form !== 'merged' || second || !isUsedAgain(first, context)) return
  const prop = [...context.values.entriesOf(first.value).known.keys()].find((key) => mayBeProp(key, element, context))
  if (prop) context.report(first.source, 'spread-changed', `Vue took a prop such as \`${prop}\` out of its \`attrs\``)
}

function compareCallbacks(group: string, element: Element, context: Context): void {
  const [first, second] = inGroup(piecesOf(element, context), group)
  if (first?.form !== 'merged') return
  if (second && isUsedAgain(first, context))
    context.report(first.source, 'spread-changed', `the later \`${group}\` entries piled up in it`)
  else if (isListenerGroup(group) && context.values.of(first.value).some(({ isFrozen }) => isFrozen))
    context.report(first.source, 'spread-changed', `Vue wrote to its \`${group}\`, which threw because it is frozen`)
}

export function compareWrites(element: Element, context: Context): void {
  compareAttrs(element, context)
  for (const group of CALLBACK_GROUPS) compareCallbacks(group, element, context)
}
