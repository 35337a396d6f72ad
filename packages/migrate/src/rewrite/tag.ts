// Vue's own components, which the official plugin finds only as imports.
import { camelize } from '@vue/shared'
import { isVue2Transition } from '@hewn/compiler-core/features/vue2-syntax/element'
import { builtInNamed, type BuiltIn } from '@hewn/compiler-core/analyze/tags'
import type { Element } from '@hewn/compiler-core/ir/index'
import { takesTagFromIs } from '@hewn/compiler-core/ir/queries'
import { isElementName } from '@hewn/compiler-core/lower/tag'
import { isSimple } from '@hewn/compiler-core/syntax/nodes'
import { fieldsSeenIn } from '../project/data.js'
import { entriesOf, textOf, type Value } from '../project/values.js'
import type { Code } from './code.js'
import type { Migration } from './migration.js'
import { Refusal } from './reasons.js'
import { spanOf } from './rewriter.js'

const PHASES = ['enter', 'leave']
const FIRST_CLASS = /^(enter|leave|appear)(-class|Class)$/

/** What a transition is given, by names in camel case. A name that is out of sight is `undefined`. */
function propsOf({ attributes }: Element, migration: Migration): Map<string | undefined, Value> {
  const pairs = attributes.flatMap((one): [string | undefined, Value][] => {
    if (one.kind !== 'plain' && one.kind !== 'spread') return []
    const value = migration.at(one.value.node)
    if (one.kind === 'plain') return /^(props|attrs)$/.test(one.name) ? entriesOf(value) : [[one.name, value]]
    const fields = fieldsSeenIn(value)
    const groups = fields.filter(({ key }) => key === 'props' || key === 'attrs')
    return fields.length > 0 ? groups.flatMap((field) => entriesOf(field.value)) : [[undefined, value]]
  })
  return new Map(pairs.map(([name, value]) => [name && camelize(name), value]))
}

/** The attributes that keep what Vue 2 has by default: its names for the first classes, and the root of a group. */
function defaultsOf(element: Element, builtIn: BuiltIn, migration: Migration): Code[] {
  const props = propsOf(element, migration)
  const root = builtIn === 'TransitionGroup' && !props.has('tag') ? [['tag="span"']] : []
  const css = props.get('css')?.node
  const phases = css?.type === 'BooleanLiteral' && !css.value ? [] : PHASES.filter((one) => !props.has(`${one}Class`))
  const name = props.get('name')
  const text = name ? textOf(name) : 'v'
  const isStated = text !== undefined && /^[\w-]+$/.test(text)
  const isInReach = !!name && isSimple(name.node) && migration.tree.isInside(name.node, element.source)
  const isHidden = (key: string | undefined): boolean =>
    key === undefined || /^(props|attrs)/.test(key) || (FIRST_CLASS.test(key) && !isWritten(key))
  const isWritten = (key: string): boolean => element.written.some((one) => camelize(one.name) === key)
  if ([...props.keys()].some(isHidden) || (phases.length > 0 && !isStated && !isInReach))
    throw new Refusal(element.source.openingElement.name, 'transition-classes')
  const classOf = (phase: string): Code =>
    isStated ? [`"${text}-${phase}"`] : ['{`${', spanOf((name as Value).node), `}-${phase}\`}`]
  return [...root, ...phases.map((phase) => [`${phase}FromClass=`, ...classOf(phase)])]
}

function renameClasses({ written }: Element, migration: Migration): void {
  for (const { name, source } of written.filter(({ name }) => FIRST_CLASS.test(name)))
    migration.replace(source, spanOf(source.name), [name.replace(FIRST_CLASS, '$1FromClass')])
}

function mayHoldName({ tag, source }: Element, migration: Migration): boolean {
  const isName = ({ node }: Value): boolean =>
    node.type === 'StringLiteral'
      ? !isElementName(node.value)
      : node.type === 'TemplateLiteral' && node.quasis[0].value.raw.includes('-')
  return tag.kind === 'value' && migration.project.statedValuesOf(migration.at(source.openingElement.name)).some(isName)
}

/** It throws if the tag has to stay. */
export function rewriteTag(element: Element, migration: Migration): void {
  const { tag, source } = element
  const { name } = source.openingElement
  if (takesTagFromIs(element)) throw new Refusal(name, 'hewn-only', '`is` on an element')
  if (tag.kind === 'dynamic') throw new Refusal(name, 'hewn-only', '`<component is>`')
  if (name.type === 'JSXNamespacedName') throw new Refusal(name, 'hewn-only', 'A tag with a colon')
  if (mayHoldName(element, migration)) throw new Refusal(name, 'tag-as-name')
  const builtIn = tag.kind === 'named' ? builtInNamed(tag.name) : undefined
  if (!builtIn || (builtIn !== 'KeepAlive' && !isVue2Transition(element))) return

  const defaults = builtIn === 'KeepAlive' ? [] : defaultsOf(element, builtIn, migration)
  migration.replace(name, spanOf(name), [{ vue: builtIn }, ...defaults.flatMap((attribute) => [' ', ...attribute])])
  if (source.closingElement) migration.replace(name, spanOf(source.closingElement.name), [{ vue: builtIn }])
  renameClasses(element, migration)
}
