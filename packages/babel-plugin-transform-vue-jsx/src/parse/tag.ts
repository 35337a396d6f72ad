import type * as t from '@babel/types'
import { isHTMLTag, isMathMLTag, isSVGTag } from '@vue/shared'
import { at, identifier, member, self } from '../emit/nodes.js'
import type { Tag } from '../ir.js'
import type { Site } from '../unit.js'

// A variable of the same name hides these: they are rare as tags and common as names.
const PROPOSED_SVG = /^(discard|hatch|hatchpath|mesh|meshgradient|meshpatch|meshrow|solidcolor|unknown)$/
// Vue 3's lists have dropped these, and in Vue 2 JSX no variable hides them.
const OLD_ELEMENTS = /^(cursor|font|glyph|keygen|math|menuitem|rb|rtc|slot)$/

export const isElementName = (name: string): boolean => isHTMLTag(name) || isSVGTag(name)

function toExpression(node: t.JSXIdentifier | t.JSXMemberExpression, site: Site): t.Expression {
  if (node.type === 'JSXMemberExpression') return at(member(toExpression(node.object, site), node.property.name), node)
  if (node.name === 'this') return at(self(), node)
  if (!site.unit.types.isValidIdentifier(node.name)) site.unit.fail(node, 'invalid-tag', node.name)
  return at(identifier(node.name), node)
}

export function parseTag(node: t.JSXOpeningElement['name'], site: Site): Tag {
  if (node.type === 'JSXNamespacedName') return { kind: 'named', name: `${node.namespace.name}:${node.name.name}` }
  if (node.type === 'JSXMemberExpression')
    return { kind: 'value', name: node.property.name, expression: toExpression(node, site) }
  const { name } = node
  const isVue2 = site.unit.settings.vue === 2
  if (isHTMLTag(name) || (isSVGTag(name) && !PROPOSED_SVG.test(name))) return { kind: 'native', name }
  if (isVue2 && OLD_ELEMENTS.test(name)) return { kind: 'native', name }
  const binding = site.path.scope.getBinding(name)
  if (!binding) return { kind: !isVue2 && (isSVGTag(name) || isMathMLTag(name)) ? 'native' : 'named', name }
  const imported = binding.path.node.type === 'ImportSpecifier' ? binding.path.node.imported : undefined
  return {
    kind: 'value',
    name: imported?.type === 'Identifier' ? imported.name : name,
    expression: toExpression(node, site),
  }
}
