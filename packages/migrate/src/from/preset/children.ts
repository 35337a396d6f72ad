import { slotsChildOf } from '@hewn/compiler-core/analyze/slots-child'
import type { Element, Fragment } from '@hewn/compiler-core/ir/index'
import type { Context } from './messages.js'
import { piecesOf } from './pieces.js'

function hasNamedSlots(element: Element, context: Context): boolean {
  return piecesOf(element, context).some(({ group, value }) => {
    if (group !== 'scopedSlots') return false
    const { known, opaque } = context.values.entriesOf(value)
    return opaque.length > 0 || known.size > Number(known.has('default'))
  })
}

export function compareChild(element: Element, context: Context): void {
  const found = slotsChildOf(element)
  if (!found) return
  const { child, value } = found
  const { source } = child
  if (value.kind !== 'callback') return context.report(source, 'object-slots')
  // Vue takes a function for the default slot only if it is the first child.
  if (child !== element.children[0]) context.report(source, 'function-child', 'was lost after the space before it')
  else if (hasNamedSlots(element, context)) context.report(source, 'function-child', 'replaced all of `scopedSlots`')
}

export function compareFragment({ source }: Fragment, { report }: Context): void {
  report(source, 'new-syntax', 'A fragment')
}
