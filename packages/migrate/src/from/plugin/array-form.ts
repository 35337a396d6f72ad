// `[value, argument, modifiers]` as the value of a directive or of `v-model`.
import type * as t from '@babel/types'
import type { Directive, Element, Model, Written } from '@hewn/compiler-core/ir/index'
import { oneOf, unwrap } from '@hewn/compiler-core/syntax/nodes'
import type { Context } from './messages.js'

const isCollection = oneOf('ArrayExpression', 'ObjectExpression')

const stringsIn = (node: t.Node | null | undefined): string[] =>
  node?.type === 'ArrayExpression'
    ? node.elements.flatMap((one) => (one?.type === 'StringLiteral' ? one.value : []))
    : []

/** Gives nothing where the plugin kept those in the name. */
function oldModifiers({ elements }: t.ArrayExpression): string[] | undefined {
  const [, second, third] = elements.map((one) => one && unwrap(one))
  if (!second || second.type === 'SpreadElement') return undefined
  return stringsIn(second.type === 'ArrayExpression' ? second : third)
}

/** For `v-models`, the item that the model comes from. */
function arrayOf(attribute: Directive | Model, { known, value }: Written, { tree }: Context): t.Node | undefined {
  if (attribute.kind === 'model' && known === 'models') return tree.parentOf(tree.outermost(attribute.target))
  return value && unwrap(value.node)
}

function compareForm(attribute: Directive | Model, written: Written, context: Context): void {
  const { values, settings, report } = context
  const { source, modifiers, moreModifiers, argument } = attribute
  const array = arrayOf(attribute, written, context)
  if (array?.type !== 'ArrayExpression' || !array.elements[0]) return
  const isWhole = attribute.kind === 'directive' && attribute.value === written.value?.node
  if (isWhole && settings.dialect === 'vue3') return report(source, 'array-value')
  if (isWhole) return report(source, 'vue2-spelling', "An array as a directive's value")

  const inName = written.directive?.modifiers ?? []
  const before = oldModifiers(array) ?? inName
  const lost = modifiers.filter((one) => !before.includes(one))
  // On a component, the running code takes a second item that is an object for the modifiers.
  const isLoneSecond = attribute.kind === 'model' && array.elements.length === 2 && !written.directive?.argument
  const holdsModifiers = isLoneSecond && !!argument && values.mayBe(argument, isCollection)
  if (moreModifiers || holdsModifiers || lost.some((one) => !inName.includes(one))) report(source, 'modifiers-value')
  else if (lost.length > 0) report(source, 'modifiers-joined', lost[0])
}

export function compareArrayForms({ attributes, written }: Element, context: Context): void {
  const spellings = new Map<t.Node, Written>(written.map((one) => [one.source, one]))
  for (const one of attributes) {
    if (one.kind === 'directive' || one.kind === 'model')
      compareForm(one, spellings.get(one.source) as Written, context)
  }
}
