// The parts of a tree that never change.
import { sortName } from '@hewn/vue-jsx/names'
import type { Attribute, Child, Element } from '../ir/index.js'
import { isConstant } from '../syntax/nodes.js'

// The user or the browser changes these. Each render resets some of that, and replacing one loses the rest.
const STATEFUL_TAGS = [
  ...['input', 'textarea', 'select', 'option', 'details', 'dialog'],
  ...['video', 'audio', 'iframe', 'canvas', 'object', 'embed', 'template', 'slot'],
]

/** In lower case. With these, more happens than that an attribute is set. */
const ACTIVE_NAMES = ['is', 'contenteditable', 'innerhtml', 'textcontent']
const ACTIVE_PREFIXES = ['on', 'ref_']

/** An element that holds no state and that no component can stand in for. */
export const isInert = ({ tag }: Element): boolean => tag.kind === 'native' && !STATEFUL_TAGS.includes(tag.name)

/** An attribute that is only ever written to the DOM, with one value. */
export function isConstantAttribute(attribute: Attribute): boolean {
  if (attribute.kind !== 'plain' || !isConstant(attribute.value.node)) return false
  const { name } = attribute
  if (name === 'class' || name === 'style') return true
  const lowered = name.toLowerCase()
  const isActive = ACTIVE_NAMES.includes(lowered) || ACTIVE_PREFIXES.some((prefix) => lowered.startsWith(prefix))
  return !isActive && sortName(name, null)[0] === 'attrs'
}

/** Gives a test of whether nothing in a subtree can change or be observed. `isPlain` is a target's own test. */
export function createStaticTest(isPlain: (element: Element) => boolean): (node: Child) => boolean {
  const known = new Map<Child, boolean>()
  return function isStatic(node: Child): boolean {
    if (node.kind !== 'element') return node.kind === 'text'
    let result = known.get(node)
    if (result === undefined) {
      result =
        isInert(node) && isPlain(node) && node.attributes.every(isConstantAttribute) && node.children.every(isStatic)
      known.set(node, result)
    }
    return result
  }
}
