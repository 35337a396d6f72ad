// Vue's own components, which the official plugin finds only as imports.
import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { isVue2Transition } from '@hewn/compiler-core/features/vue2-syntax/element'
import { builtInNamed, type BuiltIn } from '@hewn/compiler-core/analyze/tags'
import type { Element } from '@hewn/compiler-core/ir/index'
import { findPlain, hasSpread, takesTagFromIs } from '@hewn/compiler-core/ir/queries'
import { isElementName } from '@hewn/compiler-core/lower/tag'
import { alternativesOf } from '@hewn/compiler-core/syntax/flow'
import type { Tree } from '@hewn/compiler-core/syntax/tree'
import type { Migration } from './migration.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'
import { definitionOfTag } from './target.js'

const PHASES = ['enter', 'leave']
const FIRST_CLASS = /^(enter|leave|appear)(-class|Class)$/

/** The attributes that keep what Vue 2 has by default: its names for the first classes, and the root of a group. */
function defaultsOf(element: Element, builtIn: BuiltIn): string[] {
  const { attributes, source } = element
  const names = attributes.flatMap((one) => (one.kind === 'plain' ? camelize(one.name) : []))
  const root = builtIn === 'TransitionGroup' && !names.includes('tag') ? ['tag="span"'] : []
  const css = findPlain(attributes, 'css')?.value.node
  const phases =
    css?.type === 'BooleanLiteral' && !css.value ? [] : PHASES.filter((one) => !names.includes(`${one}Class`))
  const name = findPlain(attributes, 'name')?.value.node ?? { type: 'StringLiteral', value: 'v' }
  const isStated = name.type === 'StringLiteral' && /^[\w-]+$/.test(name.value)
  if (phases.length === 0) return root
  if (!isStated || hasSpread(attributes) || names.some((one) => /^(props|attrs)/.test(one)))
    throw new Refusal(source.openingElement.name, 'transition-classes')
  return [...root, ...phases.map((phase) => `${phase}FromClass="${name.value}-${phase}"`)]
}

function renameClasses({ written }: Element, migration: Migration): void {
  for (const { name, source } of written.filter(({ name }) => FIRST_CLASS.test(name)))
    migration.replace(source, spanOf(source.name), [name.replace(FIRST_CLASS, '$1FromClass')])
}

function holdsComponentName(element: Element, tree: Tree): boolean {
  const value = definitionOfTag(element, tree)
  const isName = (node: t.Node): boolean =>
    node.type === 'StringLiteral'
      ? !isElementName(node.value)
      : node.type === 'TemplateLiteral' && node.quasis[0].value.raw.includes('-')
  return !!value && alternativesOf(value).some(isName)
}

/** It throws if the tag has to stay. */
export function rewriteTag(element: Element, migration: Migration): void {
  const { tag, source } = element
  const { name } = source.openingElement
  if (takesTagFromIs(element)) throw new Refusal(name, 'hewn-only', '`is` on an element')
  if (tag.kind === 'dynamic') throw new Refusal(name, 'hewn-only', '`<component is>`')
  if (name.type === 'JSXNamespacedName') throw new Refusal(name, 'hewn-only', 'A tag with a colon')
  if (holdsComponentName(element, migration.file.tree)) throw new Refusal(name, 'tag-as-name')
  const builtIn = tag.kind === 'named' ? builtInNamed(tag.name) : undefined
  if (!builtIn || (builtIn !== 'KeepAlive' && !isVue2Transition(element))) return

  const defaults = builtIn === 'KeepAlive' ? [] : defaultsOf(element, builtIn)
  migration.replace(name, spanOf(name), [{ vue: builtIn }, ...defaults.map((attribute) => ` ${attribute}`)])
  if (source.closingElement) migration.replace(name, spanOf(source.closingElement.name), [{ vue: builtIn }])
  renameClasses(element, migration)
}
