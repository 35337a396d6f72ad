import type { Element } from '../../ir/index.js'
import { givesSlots } from '../../targets/vue2/attributes.js'
import { childSlots } from '../../targets/vue2/slots.js'
import { CaptureFinder, type CaptureSite } from './captures.js'
import { ownReasonOf } from './comparable.js'
import type { ElementFacts } from './roles.js'

export function factsOf(element: Element, site: CaptureSite): ElementFacts {
  const isComponent = element.tag.kind !== 'native'
  const lone = childSlots(element)
  const mayStayElement = element.tag.kind === 'dynamic' && !!element.tag.element
  const ownReason = mayStayElement ? 'built-in' : ownReasonOf(element, isComponent, site.settings)
  if (ownReason || !isComponent) return { isComponent, ownReason, hasSlots: !!lone }

  const hasSlots = !!lone || element.children.length === 0
  const finder = new CaptureFinder(site)
  finder.addListeners(element)
  if (!finder.isComparable) return { isComponent, hasSlots, ownReason: 'listener' }
  for (const { value } of element.attributes.filter(givesSlots)) finder.addSlots(value)
  if (lone) finder.addSlots(lone.value)
  return { isComponent, hasSlots, captures: finder.captures, ownReason: finder.isComparable ? undefined : 'slot' }
}
