// Attributes that get lost on the way into Vue 3's props.
import { expandXlink } from '@hewn/language'
import { accumulates, isListenerObject, listenerProp, modelProp } from '../analyze/props.js'
import { isElement } from '../analyze/tags.js'
import type { Attribute, Element } from '../ir/index.js'
import type { Settings } from '../options.js'
import type { Rule } from './rule.js'
import { makesVnodeData } from './vnode-data.js'

function keyOf(attribute: Attribute, element: Element, settings: Settings): string | undefined {
  switch (attribute.kind) {
    case 'plain':
      return expandXlink(attribute.name)
    case 'listener':
      return listenerProp(attribute, isElement(element, settings) ? 'element' : 'component')
    case 'model':
      return attribute.control === 'component' ? modelProp(attribute) : undefined
    case 'content':
      return attribute.property
    default:
      return undefined
  }
}

const isMerged = (one: Attribute, settings: Settings): boolean =>
  one.kind === 'plain' ? isListenerObject(one, settings) : ['spread', 'bind', 'listeners'].includes(one.kind)

export const checkProps: Rule = (element, { settings, report }) => {
  if (element.attributes.length < 2 || makesVnodeData(element, settings)) return
  const keys = new Set<string>()
  for (const attribute of element.attributes) {
    if (isMerged(attribute, settings)) {
      keys.clear()
      continue
    }
    const key = keyOf(attribute, element, settings)
    if (!key) continue
    if (keys.has(key) && !accumulates(key, settings)) report(attribute.source, 'duplicate-attribute', key)
    keys.add(key)
  }
}
