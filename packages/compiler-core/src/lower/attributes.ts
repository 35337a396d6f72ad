import type { KnownDirective } from '@hewn/language'
import type { Attribute, Element, Written } from '../ir/index.js'
import { boolean } from '../syntax/build.js'
import { lowerBind } from './bind.js'
import { lowerContent } from './content.js'
import type { Context } from './context.js'
import { lowerDirective } from './directive.js'
import { lowerModifiedListener, lowerOn } from './listener.js'
import { lowerModel, lowerModels, type Carrier } from './model.js'
import { lowerSlots } from './slots.js'
import { generated, isDirective, lowerWritten, type WrittenDirective } from './written.js'

/** What has no meaning gives no attribute. `check/` reports it from its spelling. */
type Lowering = (written: WrittenDirective, context: Context, carrier: Carrier) => Attribute[]

const noAttribute: Lowering = () => []

const LOWERINGS: Record<KnownDirective, Lowering> = {
  html: lowerContent,
  text: lowerContent,
  slots: lowerSlots,
  bind: lowerBind,
  on: lowerOn,
  model: lowerModel,
  models: lowerModels,
  // These are about the element as a whole: see `condition.ts` and `memo.ts`.
  if: noAttribute,
  'else-if': noAttribute,
  else: noAttribute,
  once: noAttribute,
  memo: noAttribute,
  // These are refused.
  for: noAttribute,
  slot: noAttribute,
}

function lowerPlain(written: Written): Attribute {
  const { name, value = generated(boolean(true)), bound, source } = written
  return { kind: 'plain', name, value, bound, source, comments: source.leadingComments }
}

export function lowerAttributes(carrier: Carrier, context: Context): Pick<Element, 'attributes' | 'written'> {
  const attributes: Attribute[] = []
  const all: Written[] = []
  for (const source of carrier.source.openingElement.attributes) {
    if (source.type === 'JSXSpreadAttribute') {
      attributes.push({
        kind: 'spread',
        value: context.value(source.argument),
        source,
        comments: source.leadingComments,
      })
      continue
    }
    const written = lowerWritten(source, carrier.source, context)
    all.push(written)
    if (!isDirective(written)) attributes.push(lowerModifiedListener(written, carrier.tag) ?? lowerPlain(written))
    else if (written.known) attributes.push(...LOWERINGS[written.known](written, context, carrier))
    else attributes.push(lowerDirective(written, context))
  }
  return { attributes, written: all }
}
