import type { Element } from '../../ir/index.js'
import { givesSlots } from '../../targets/vue2/attributes.js'
import { childSlots } from '../../targets/vue2/slots.js'
import { CaptureFinder, type CaptureSite } from './captures.js'
import { hindranceOf } from './comparable.js'
import type { Nature } from './roles.js'

export function natureOf(element: Element, site: CaptureSite): Nature {
  const isComponent = element.tag.kind !== 'native'
  const lone = childSlots(element)
  const mayStayElement = element.tag.kind === 'dynamic' && !!element.tag.element
  const hindrance = mayStayElement ? 'built-in' : hindranceOf(element, isComponent, site.settings)
  if (hindrance || !isComponent) return { isComponent, hindrance, hasSlots: !!lone }

  const hasSlots = !!lone || element.children.length === 0
  const finder = new CaptureFinder(site)
  finder.addListeners(element)
  if (!finder.isComparable) return { isComponent, hasSlots, hindrance: 'listener' }
  for (const { value } of element.attributes.filter(givesSlots)) finder.addSlots(value)
  if (lone) finder.addSlots(lone.value)
  return { isComponent, hasSlots, captures: finder.captures, hindrance: finder.isComparable ? undefined : 'slot' }
}
