import type * as t from '@babel/types'
import { isHTMLTag, isMathMLTag, isSVGTag } from '@vue/shared'
import type { Tag } from '../ir/index.js'
import { at, identifier, member, self } from '../syntax/build.js'
import type { Name } from '../syntax/names.js'
import type { Tree } from '../syntax/tree.js'
import type { Context } from './context.js'

// A variable of the same name hides these: they are rare as tags and common as names.
const PROPOSED_SVG = [
  'discard',
  'hatch',
  'hatchpath',
  'mesh',
  'meshgradient',
  'meshpatch',
  'meshrow',
  'solidcolor',
  'unknown',
]

// Vue 3's lists have dropped these, and in Vue 2 JSX no variable hides them.
const OLD_ELEMENTS = ['cursor', 'font', 'glyph', 'keygen', 'math', 'menuitem', 'rb', 'rtc', 'slot']

export const isElementName = (name: string): boolean => isHTMLTag(name) || isSVGTag(name)

/** Whether a name that looks like the use of a variable is an element's, as in `const label = <label />`. */
export const isElementTag = (node: Name, tree: Tree): boolean =>
  tree.parentOf(node)?.type === 'JSXOpeningElement' && isHTMLTag(node.name)

/** Whether the tag is an element even where a variable has its name. */
export function isAlwaysElement(name: string, vue: 2 | 3): boolean {
  if (isHTMLTag(name) || (isSVGTag(name) && !PROPOSED_SVG.includes(name))) return true
  return vue === 2 && OLD_ELEMENTS.includes(name)
}

function lowerMember(node: t.JSXIdentifier | t.JSXMemberExpression): { head: string; expression: t.Expression } {
  if (node.type === 'JSXIdentifier')
    return { head: node.name, expression: at(node.name === 'this' ? self() : identifier(node.name), node) }
  const { head, expression } = lowerMember(node.object)
  return { head, expression: at(member(expression, node.property.name), node) }
}

export function lowerTag(node: t.JSXOpeningElement['name'], { settings, variable }: Context): Tag {
  if (node.type === 'JSXNamespacedName') return { kind: 'named', name: `${node.namespace.name}:${node.name.name}` }
  if (node.type === 'JSXMemberExpression') return { kind: 'value', name: node.property.name, ...lowerMember(node) }
  const { name } = node
  if (isAlwaysElement(name, settings.vue)) return { kind: 'native', name }
  const current = variable(name)
  if (current) return { kind: 'value', name, head: name, expression: at(identifier(current), node) }
  const isElement = settings.vue === 3 && (isSVGTag(name) || isMathMLTag(name))
  return { kind: isElement ? 'native' : 'named', name }
}
