// `vModel` on a form control.
import type { Element, Model } from '@hewn/compiler-core/ir/index'
import { findPlain, nativeName } from '@hewn/compiler-core/ir/queries'
import { mayBeChecked } from '../shared/model.js'
import type { Context } from './messages.js'
import { oldControl, oldModel, quotedType } from './names.js'
import { keyedPieces, piecesOf, type Piece } from './pieces.js'

const REMOVED_ATTRIBUTES: Partial<Record<Model['control'], string[]>> = {
  checkbox: ['value', 'true-value', 'trueValue', 'false-value', 'falseValue'],
  radio: ['value'],
}

export const castsText = ({ modifiers }: Model): boolean => modifiers.includes('trim') || modifiers.includes('number')

/** The last piece that sets an attribute or a DOM property. */
function pieceFor(name: string, element: Element, context: Context): Piece | undefined {
  const pieces = piecesOf(element, context)
  return ['attrs', 'domProps']
    .flatMap((group) => keyedPieces(pieces, group, context))
    .findLast(({ key }) => key === name)
}

function compareValue(element: Element, context: Context): void {
  const value = findPlain(element.attributes, 'value') ? undefined : pieceFor('value', element, context)
  if (value) context.report(value.source, 'model-value-read')
}

function compareType(element: Element, context: Context): void {
  if (nativeName(element) !== 'input' || quotedType(element) !== undefined) return
  const type = pieceFor('type', element, context)
  if (type && mayBeChecked(type.value, context.values)) context.report(type.source, 'model-bound-type')
}

/** The preset put the model's listener first among the attributes. */
function compareOwnListeners(event: string, element: Element, context: Context): void {
  for (const { key, value, form, part, source } of keyedPieces(piecesOf(element, context), 'on', context)) {
    if (key !== event) continue
    if (form === 'inline' && part === 0) context.report(source, 'model-listener', event)
    else if (context.values.mayBeMissing(value)) context.report(source, 'missing-listener', event)
  }
}

export function compareControls(element: Element, context: Context): void {
  const model = oldModel(element, context.settings)
  if (!model || model.control === 'component') return
  const control = oldControl(model, element)
  const removed = element.written.find(({ name }) => REMOVED_ATTRIBUTES[control]?.includes(name))
  if (removed) context.report(removed.source, 'model-value-kept', removed.name)
  if (control === 'checkbox' || control === 'radio') compareValue(element, context)
  if (quotedType(element) === 'range' && !model.modifiers.includes('lazy'))
    context.report(model.source, 'new-syntax', '`vModel` on a range input')
  if (control === 'text' && castsText(model)) context.report(model.source, 'model-blur')
  compareType(element, context)
  compareOwnListeners(control === 'text' && !model.modifiers.includes('lazy') ? 'input' : 'change', element, context)
}
