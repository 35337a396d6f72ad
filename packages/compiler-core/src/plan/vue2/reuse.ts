import { CaptureFinder, type CaptureSite } from '../../features/optimize/captures.js'
import { hindranceOf } from '../../features/optimize/comparable.js'
import type { Element } from '../../ir/index.js'
import type { Nature } from '../../features/optimize/roles.js'
import { childSlots } from './slots.js'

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
  for (const one of element.attributes)
    if (one.kind === 'slots' || (one.kind === 'plain' && one.name === 'scopedSlots')) finder.addSlots(one.value)
  if (lone) finder.addSlots(lone.value)
  return { isComponent, hasSlots, captures: finder.captures, hindrance: finder.isComparable ? undefined : 'slot' }
}
