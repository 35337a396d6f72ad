import { CaptureFinder, type CaptureSite } from '../../features/optimize/captures.js'
import { hindranceOf, takesSlots } from '../../features/optimize/comparable.js'
import { evaluationOf, type Timing } from '../../analyze/eager.js'
import { builtInNamed, isElement, listTakerOf } from '../../analyze/tags.js'
import type { Element } from '../../ir/index.js'
import type { Nature } from '../../features/optimize/roles.js'
import { literalSlots, mayNameSlot, namedSlots, possibleSlots } from './slots.js'

function addSlots(element: Element, finder: CaptureFinder, { settings }: CaptureSite, timing: Timing): void {
  const { children } = element
  const named = namedSlots(element)
  const literal = literalSlots(children)
  for (const { value } of literal ? [literal, ...named] : named) finder.addSlots(value)
  if (literal) return
  if (settings.vue2Syntax && children.some(mayNameSlot)) finder.isComparable = false
  // A lone child is evaluated in place, and so is one of the values.
  else if (named.length === 0 && possibleSlots(children, settings)) return
  else if (evaluationOf(children, timing) !== 'in-slot') finder.isComparable = false
  else for (const child of children) finder.addChild(child)
}

export function natureOf(element: Element, site: CaptureSite, timing: Timing): Nature {
  const { tag } = element
  const isComponent = !isElement(element, site.settings)
  const hindrance = hindranceOf(element, isComponent, site.settings)
  if (!isComponent) return { isComponent, hindrance: hindrance ?? (takesSlots(element) ? 'slot' : undefined) }

  const component = { isComponent, hasSlots: true }
  const isBuiltIn = (tag.kind === 'named' && !!builtInNamed(tag.name)) || !!listTakerOf(element, site.scope, site.tree)
  if (hindrance || isBuiltIn) return { ...component, hindrance: hindrance ?? 'built-in' }
  const finder = new CaptureFinder(site)
  finder.addListeners(element)
  if (!finder.isComparable) return { ...component, hindrance: 'listener' }
  addSlots(element, finder, site, timing)
  return { ...component, captures: finder.captures, hindrance: finder.isComparable ? undefined : 'slot' }
}
