// What a tag is. The plugin went by its name alone.
import type * as t from '@babel/types'
import { isMathMLTag, isSVGTag } from '@vue/shared'
import { builtInNamed, isElement, listTakerOf, pascalCase, type ListTaker } from '@hewn/compiler-core/analyze/tags'
import type { Element } from '@hewn/compiler-core/ir/index'
import { isElementName } from '@hewn/compiler-core/lower/tag'
import { keyName, methodName, type Call } from '@hewn/compiler-core/syntax/nodes'
import { originOf } from '@hewn/compiler-core/syntax/origin'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import { walk } from '@hewn/compiler-core/syntax/walk'
import { memoize } from '@hewn/compiler-core/memoize'
import type { Values } from '../values.js'
import type { Context } from './messages.js'

const LIST_NAME = /^(_?Fragment\d*|KeepAlive)$/

/** Whether the plugin passed the children as a list because of the tag's name. */
export const hadListName = ({ tag }: Element): boolean => tag.kind !== 'dynamic' && LIST_NAME.test(tag.name)

/** The components that the file registers, in an option or on an app. */
const registeredIn = memoize((tree: Tree, values: Values): ReadonlySet<string> => {
  const names = new Set<string>()
  walk(tree.program, (node: t.Node) => {
    if (node.type === 'ObjectProperty' && keyName(node) === 'components')
      for (const name of values.entriesOf(node.value).known.keys()) names.add(pascalCase(name))
    const [name, component] = methodName(node) === 'component' ? (node as Call).arguments : []
    if (component && name.type === 'StringLiteral') names.add(pascalCase(name.value))
  })
  return names
})

function compareUnimported(element: Element, name: string, { tree, values, settings, report }: Context): void {
  const builtIn = builtInNamed(name)
  if (!builtIn || name === 'Fragment' || isElement(element, settings)) return
  if (!registeredIn(tree, values).has(builtIn)) report(element.source, 'unimported-built-in', name)
}

/** A parameter or a member may hold Vue's own. */
export const mayBeBuiltIn = ({ tag }: Element, { isVues }: ListTaker, { around, tree }: Context): boolean =>
  isVues || (tag.kind === 'value' && originOf(tag.expression, around.scope, tree)?.module === undefined)

export function compareBuiltIn(element: Element, context: Context): void {
  const { tag, source, children } = element
  const { tree, around, report } = context
  if (tag.kind === 'named') compareUnimported(element, tag.name, context)
  if (tag.kind !== 'value') return
  const taker = listTakerOf(element, around.scope, tree)
  if (taker?.isVues) {
    const gotSlots = taker.name !== 'Teleport' && !hadListName(element) && children.length > 0
    if (gotSlots) report(source, 'renamed-built-in', taker.name)
    return
  }
  if ((taker && mayBeBuiltIn(element, taker, context)) || !hadListName(element)) return
  if (tag.head === 'Fragment') report(source, 'own-built-in-name', tag.name, "was replaced by Vue's")
  else if (children.length > 0) report(source, 'own-built-in-name', tag.name, 'got its children as a list')
}

export function compareNativeTag({ tag, source }: Element, { settings, report }: Context): void {
  if (tag.kind === 'value' && tag.expression.type === 'Identifier' && isSVGTag(tag.name))
    report(source, 'svg-variable', tag.name)
  const isMath = tag.kind === 'native' && isMathMLTag(tag.name) && !isElementName(tag.name)
  if (isMath && !settings.isCustomElement(tag.name)) report(source, 'mathml-tag', tag.name)
}
