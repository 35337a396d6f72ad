import type * as t from '@babel/types'
import type { Element, Fragment } from '../../../ir/index.js'
import { isBlank, objectLiteral, onlyValue } from '../../../ir/queries.js'
import { oneOf } from '../../../syntax/nodes.js'
import type { Context } from './messages.js'
import { piecesOf } from './pieces.js'

const isPlainData = oneOf('StringLiteral', 'NumericLiteral', 'BooleanLiteral')

const holdsSlots = ({ properties }: t.ObjectExpression): boolean =>
  !properties.some((one) => one.type === 'ObjectProperty' && isPlainData(one.value))

function hasNamedSlots(element: Element, context: Context): boolean {
  return piecesOf(element, context).some(({ group, value }) => {
    if (group !== 'scopedSlots') return false
    const { known, opaque } = context.values.entriesOf(value)
    return opaque.length > 0 || known.size > Number(known.has('default'))
  })
}

export function compareChild(element: Element, context: Context): void {
  const shown = element.children.filter((child) => !isBlank(child))
  const value = element.tag.kind === 'native' ? undefined : onlyValue(shown)
  if (!value) return
  const [{ source }] = shown
  const object = objectLiteral(value)
  if (object && holdsSlots(object)) context.report(source, 'object-slots')
  if (value.kind !== 'callback') return
  // Vue takes a function for the default slot only if it is the first child.
  if (shown[0] !== element.children[0]) context.report(source, 'function-child', 'was lost after the space before it')
  else if (hasNamedSlots(element, context)) context.report(source, 'function-child', 'replaced all of `scopedSlots`')
}

export function compareFragment({ source }: Fragment, { report }: Context): void {
  report(source, 'new-syntax', 'A fragment')
}
