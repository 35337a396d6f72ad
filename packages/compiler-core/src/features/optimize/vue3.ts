import { evaluationOf } from '../../analyze/eager.js'
import { builtInNamed, isElement, listTakerOf } from '../../analyze/tags.js'
import type { Element } from '../../ir/index.js'
import { literalSlots, namedSlots, possibleSlots } from '../../targets/vue3/slots.js'
import { CaptureFinder, type CaptureSite } from './captures.js'
import { ownReasonOf, takesSlots } from './comparable.js'
import type { ElementFacts } from './roles.js'

function addSlots(element: Element, finder: CaptureFinder, { settings, timing }: CaptureSite): void {
  const { children } = element
  const named = namedSlots(element)
  const literal = literalSlots(children)
  for (const { value } of literal ? [literal, ...named] : named) finder.addSlots(value)
  if (literal) return
  const evaluation = evaluationOf(children, timing)
  // A lone child is evaluated in place, and so is one of the values.
  if (evaluation !== 'to-be-sorted' && named.length === 0 && possibleSlots(children, settings)) return
  if (evaluation !== 'in-slot') finder.isComparable = false
  else for (const child of children) finder.addChild(child)
}

export function factsOf(element: Element, site: CaptureSite): ElementFacts {
  const { tag } = element
  const isComponent = !isElement(element, site.settings)
  const ownReason = ownReasonOf(element, isComponent, site.settings)
  if (!isComponent) return { isComponent, ownReason: ownReason ?? (takesSlots(element) ? 'slot' : undefined) }

  const component = { isComponent, hasSlots: true }
  const isBuiltIn = (tag.kind === 'named' && !!builtInNamed(tag.name)) || !!listTakerOf(element, site.scope, site.tree)
  if (ownReason || isBuiltIn) return { ...component, ownReason: ownReason ?? 'built-in' }
  const finder = new CaptureFinder(site)
  finder.addListeners(element)
  if (!finder.isComparable) return { ...component, ownReason: 'listener' }
  addSlots(element, finder, site)
  return { ...component, captures: finder.captures, ownReason: finder.isComparable ? undefined : 'slot' }
}
