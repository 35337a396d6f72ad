import { isOn } from '@vue/shared'
import { CaptureFinder, type CaptureSite } from '../../analyze/captures.js'
import { hindranceOf, takesSlots } from '../../analyze/comparable.js'
import { needsEagerChildren, type Timing } from '../../analyze/eager.js'
import { builtInNamed, isElement, listTakerOf } from '../../analyze/tags.js'
import type { Element } from '../../ir/index.js'
import { isFunctionLiteral, unwrap } from '../../syntax/nodes.js'
import type { Nature } from '../reuse.js'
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
  else if (needsEagerChildren(children, timing)) finder.isComparable = false
  else for (const child of children) finder.addChild(child)
}

/** A listener is a prop, and the component may call it as it renders. */
function addListeners({ attributes }: Element, finder: CaptureFinder): void {
  for (const one of attributes) {
    if (one.kind === 'model') finder.addHandler(one.target)
    else if (one.kind === 'listener' && one.handler) finder.addHandler(one.handler.node)
    else if (one.kind === 'plain' && isOn(one.name) && isFunctionLiteral(unwrap(one.value.node)))
      finder.addHandler(one.value.node)
  }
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
  addListeners(element, finder)
  if (!finder.isComparable) return { ...component, hindrance: 'listener' }
  addSlots(element, finder, site, timing)
  return { ...component, captures: finder.captures, hindrance: finder.isComparable ? undefined : 'slot' }
}
