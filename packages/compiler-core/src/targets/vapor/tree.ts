// Plain elements inside each other: their fixed shape, and a list of the values that change.
import { ROW_PARTS } from '@hewn/language/row-parts'
import { isBooleanAttr, isHTMLTag, isMathMLTag, isOn, isSVGTag } from '@vue/shared'
import type { Child, Element, List } from '../../ir/index.js'
import { findPlain, hasSpread, nativeName } from '../../ir/queries.js'
import { isListenerObject } from '../../analyze/props.js'
import { call, dictionary, entry, fn, from, list, literal, member, operation, variable } from '../../plan/build.js'
import { vaporRuntime, vaporServer } from '../../plan/helpers.js'
import type { Dictionary, Entry, Plan } from '../../plan/tree.js'
import { literalSlots, namedSlots } from '../vue3/slots.js'
import { namesIn, planAttributes, takesText } from './attributes.js'
import { planChild, withGroup, type Group } from './children.js'
import { siteId, type VaporContext } from './context.js'
import { partOf, type Row } from './row-parts.js'

/** Its tag and the names of its attributes are known. */
export function isPlainElement(element: Element, { settings }: VaporContext): boolean {
  const { attributes, children } = element
  const hasUnknownNames = attributes.some(
    (one) => one.kind === 'listeners' || (one.kind === 'plain' && isListenerObject(one, settings)),
  )
  const hasSlots = namedSlots(element).length > 0 || !!literalSlots(children)
  return !!nativeName(element) && !hasSpread(attributes) && !hasUnknownNames && !hasSlots
}

/** One with a key is drawn anew when that changes, so it is a tree of its own. */
const isPart = (child: Child | Group, context: VaporContext): child is Element =>
  child.kind === 'element' && isPlainElement(child, context) && !findPlain(child.attributes, 'key')

/** With texts joined as a browser would have them. */
function childrenOf(element: Element): (string | Child | Group)[] {
  const joined: (string | Child | Group)[] = []
  for (const child of takesText(element) ? [] : withGroup(element.children)) {
    if (child.kind !== 'text') joined.push(child)
    else if (typeof joined.at(-1) === 'string') joined.push(joined.pop() + child.value)
    else if (child.value) joined.push(child.value)
  }
  return joined
}

const ARE_NO_ATTRIBUTES = ['value', 'style', 'ref', 'muted', 'true-value', 'false-value']

/** Whether a vnode would give the very attribute, so that a clone can carry it. */
function isFixed({ key, value }: Entry, tag: string): boolean {
  const name = key as string
  const isText = value.kind === 'expression' && value.node.type === 'StringLiteral'
  const isName = isHTMLTag(tag) ? /^[a-z][a-z\d-]*$/.test(name) : /^(xlink:)?[a-z][a-zA-Z\d-]*$/.test(name)
  return (
    isText &&
    isName &&
    !isOn(name) &&
    !isBooleanAttr(name) &&
    !/HTML|Content/.test(name) &&
    !ARE_NO_ATTRIBUTES.includes(name)
  )
}

function setterOf(name: string): Plan | undefined {
  if (name === 'class') return vaporRuntime('classes')
  if (name === 'style') return vaporRuntime('style')
  if (isOn(name)) return call(vaporRuntime('listener'), literal(name))
  return /^(data|aria)-/.test(name) ? call(vaporRuntime('attribute'), literal(name)) : undefined
}

const textOf = ({ value }: Entry): string => (value as Plan & { node: { value: string } }).node.value

interface Tree {
  readonly values: Plan[]
  /** Those of its values that are listeners. */
  readonly listeners: Set<Plan>
  key?: Plan
  /** Their names. They are bound once, so an edit to them needs new elements. */
  directives: string
}

function planShape(element: Element, tree: Tree, context: VaporContext): Plan {
  const tag = nativeName(element) as string
  const { props, directives } = planAttributes(element, context)
  tree.directives += namesIn(element)
  const [fixed, setters, others]: [Entry[], Plan[], Entry[]] = [[], [], []]
  for (const one of ((props as Dictionary | undefined)?.entries ?? []) as Entry[]) {
    const setter = setterOf(one.key as string)
    if (one.key === 'key') tree.key = one.value
    // `v-model` reads the props beside it, and listens first.
    else if (directives) others.push(one)
    else if (isFixed(one, tag)) fixed.push(entry(one.key, literal(textOf(one))))
    else if (!setter) others.push(one)
    else {
      setters.push(setter)
      if (isOn(one.key as string)) tree.listeners.add(one.value)
      tree.values.push(from(one.value, one.value.origin ?? one.origin))
    }
  }
  if (directives || others.length > 0) {
    setters.push(vaporRuntime('props'))
    const given = [entry('props', dictionary(others)), ...(directives ? [entry('directives', directives)] : [])]
    tree.values.push(dictionary(given))
  }
  const children = childrenOf(element).map((child, _, all) => {
    if (typeof child === 'string') return literal(child)
    if (isPart(child, context)) return planShape(child, tree, context)
    tree.values.push(planChild(child, context))
    const isRows =
      child.kind === 'hole' && child.value.kind === 'list' && context.state.rows.has(rowOf(child.value) as Element)
    return vaporRuntime(isRows && all.length === 1 ? 'onlyRows' : 'content')
  })
  const parts = [literal(tag), dictionary(fixed), list(setters), ...children]
  return list(parts.slice(0, children.length > 0 ? undefined : setters.length > 0 ? 3 : fixed.length > 0 ? 2 : 1))
}

/** The element that the rows of a list are, if they are one. */
export function rowOf({ row: { results } }: List): Element | undefined {
  const [result] = results
  return results.length === 1 && result.kind === 'markup' && result.root.kind === 'element' ? result.root : undefined
}

/** Such tags as `a` and `title` take the namespace around them. */
function namespaceOf(tag: string): number | undefined {
  const namespaces = [isHTMLTag, isSVGTag, isMathMLTag].map((test) => test(tag))
  const isShared = ['a', 'style', 'script', 'title'].includes(tag) || namespaces.filter(Boolean).length !== 1
  return isShared ? undefined : namespaces.indexOf(true)
}

function planSite(element: Element, shape: Plan, { directives }: Tree, context: VaporContext): Plan {
  const { sites, rows, file } = context.state
  const tag = nativeName(element) as string
  const value = list([
    shape,
    literal(namespaceOf(tag)),
    ...(file.scope ? [call(vaporRuntime('scopeIdOf'), file.scope)] : []),
  ])
  const site: Plan = {
    kind: 'hoisted',
    constness: 'constant',
    name: `${tag.replace(/[^a-z]/gi, '')}Site${sites.size}`,
    value,
  }
  if (!file.settings.hmr) return site
  const outline = JSON.stringify(shape, ['items', 'entries', 'args', 'key', 'value', 'name'])
  // Some of a row's values are set only once.
  const row = rows.has(element) ? file.code.slice(element.source.start ?? 0, element.source.end ?? 0) : ''
  return call(vaporRuntime('hotSite'), siteId(element, context, outline + directives + row), site)
}

/** `(asked) => [asked.live && row.label, asked.fixed && row.id]` */
function planRowValues({ values, listeners }: Tree, row: Row, { names, analysis }: VaporContext): Plan {
  const asked = names.local('asked')
  const guarded = values.map((value) => {
    const part = partOf(value, listeners.has(value), row, analysis.tree)
    row.parts += ROW_PARTS[part]
    return operation(member(variable(asked), part), '&&', value)
  })
  return fn([asked], list(guarded))
}

export function planTree(element: Element, context: VaporContext): Plan {
  const { state, render } = context
  const tree: Tree = { values: [], listeners: new Set(), directives: '' }
  const site = planSite(element, planShape(element, tree, context), tree, context)
  state.sites.set(element, site)
  const row = state.rows.get(element)
  if (row) return call(vaporRuntime('tree'), site, undefined, planRowValues(tree, row, context))
  const values = tree.values.length > 0 ? list(tree.values) : undefined
  return call(vaporRuntime('tree'), site, tree.key, values && render ? fn([], values) : values)
}

export function planServerElement(element: Element, context: VaporContext): Plan {
  const { props, directives } = planAttributes(element, context)
  const children = childrenOf(element).map((child) => {
    if (typeof child === 'string') return literal(child)
    return isPart(child, context) ? context.plan(child) : call(vaporServer('content'), planChild(child, context))
  })
  const tag = literal(nativeName(element))
  return call(vaporServer('element'), tag, props, children.length > 0 ? list(children) : undefined, directives)
}
