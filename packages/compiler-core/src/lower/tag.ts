import type * as t from '@babel/types'
import { isStandardTag, isVue2SvgTag, isVue2Tag } from '@hewn/language'
import { isHTMLTag, isMathMLTag, isSVGTag } from '@vue/shared'
import type { Tag } from '../ir/index.js'
import { readsVue3, type Dialect } from '../options.js'
import { at, identifier, member, self } from '../syntax/build.js'
import { isTested } from '../syntax/flow.js'
import type { Name } from '../syntax/names.js'
import { isLiteral, keyName, methodName } from '../syntax/nodes.js'
import { definitionOf } from '../syntax/origin.js'
import type { Binding } from '../syntax/scope.js'
import type { Tree } from '../syntax/tree.js'
import { useOf } from '../syntax/uses.js'
import type { Context } from './context.js'

export const isElementName = (name: string): boolean => isHTMLTag(name) || isSVGTag(name) || isNewElement(name)

/** One that Vue and its JSX plugins do not know, such as `<search>`. An app may have a component of that name. */
export const isNewElement = (name: string): boolean => isStandardTag(name) && !isHTMLTag(name) && !isVue2Tag(name)

/** Whether a name that looks like the use of a variable is an element's, as in `const label = <label />`. */
export const isElementTag = (node: Name, tree: Tree): boolean =>
  tree.parentOf(node)?.type === 'JSXOpeningElement' && isHTMLTag(node.name)

/** Whether the tag is an element even where a variable has its name. */
export function isAlwaysElement(name: string, dialect: Dialect): boolean {
  // Vue 3 also lists proposals such as `mesh`, which are rare as tags and common as names.
  return isHTMLTag(name) || (dialect === 'vue2' ? isVue2Tag(name) : isSVGTag(name) && isVue2SvgTag(name))
}

/** Whether the file uses a variable as it would a component, and in no other way. */
export function isOnlyComponent(binding: Binding, tree: Tree): boolean {
  const definition = definitionOf(binding, tree)
  if (definition && isLiteral(definition)) return false
  return tree.referencesOf(binding).every((reference) => {
    const isExported = ['ExportSpecifier', 'ExportDefaultDeclaration'].includes(tree.parentOf(reference)?.type ?? '')
    return isExported || isTested(reference, tree) || isUsedAsComponent(reference, tree)
  })
}

/** Whether the value is a tag, or is registered as a component. */
export function isUsedAsComponent(node: t.Node, tree: Tree): boolean {
  const use = useOf(node, tree)
  switch (use.kind) {
    case 'tag':
      return !isAlwaysElement((node as Name).name, 'vue2')
    case 'attribute':
      return use.name === 'is'
    case 'argument':
      return use.index === 1 && methodName(use.call) === 'component'
    case 'property': {
      const registry = useOf(tree.parentOf(use.property) as t.Node, tree)
      return registry.kind === 'property' && keyName(registry.property) === 'components'
    }
    default:
      return false
  }
}

function lowerMember(node: t.JSXIdentifier | t.JSXMemberExpression): { head: string; expression: t.Expression } {
  if (node.type === 'JSXIdentifier')
    return { head: node.name, expression: at(node.name === 'this' ? self() : identifier(node.name), node) }
  const { head, expression } = lowerMember(node.object)
  return { head, expression: at(member(expression, node.property.name), node) }
}

export function lowerTag(node: t.JSXOpeningElement['name'], { settings, variable, hasOtherUse }: Context): Tag {
  if (node.type === 'JSXNamespacedName') return { kind: 'named', name: `${node.namespace.name}:${node.name.name}` }
  if (node.type === 'JSXMemberExpression') return { kind: 'value', name: node.property.name, ...lowerMember(node) }
  const { name } = node
  if (isAlwaysElement(name, settings.dialect)) return { kind: 'native', name }
  const current = isNewElement(name) && hasOtherUse(name) ? undefined : variable(name)
  if (current) return { kind: 'value', name, head: name, expression: at(identifier(current), node) }
  const isElement = readsVue3(settings) && (isSVGTag(name) || isMathMLTag(name))
  return { kind: isElement ? 'native' : 'named', name }
}
