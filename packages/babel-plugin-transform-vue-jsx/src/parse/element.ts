import type * as t from '@babel/types'
import { findSuspension, isSimple } from '../ast.js'
import { findPlain, type Attribute, type Branch, type Child, type Element, type Fragment, type Tag } from '../ir.js'
import type { Jsx, Site } from '../unit.js'
import { parseAttributes } from './attributes.js'
import { parseChildren } from './children.js'
import type { Condition, Flow } from './flow.js'
import { parseTag } from './tag.js'

export interface Parsed {
  readonly content: Branch['content']
  readonly condition?: Condition
}

function checkContent(attributes: readonly Attribute[], children: readonly Child[], { unit }: Site): void {
  const [first, second] = attributes.filter(({ kind }) => kind === 'html' || kind === 'text')
  if (!first) return
  if (second) unit.fail(second.source, 'conflicting-directives', `v-${first.kind}`, `v-${second.kind}`)
  if (children.some((child) => child.kind !== 'text' || child.value.trim())) {
    unit.fail(first.source, 'content-with-children', `v-${first.kind}`)
  }
}

function toContent(element: Element, flow: Flow, site: Site): Element | Fragment {
  const { tag, attributes, children, source, comments } = element
  if (tag.kind === 'named' && tag.name === 'component') {
    const is = findPlain(attributes, 'is')
    const dynamic: Tag | undefined = is && { kind: 'dynamic', expression: is.value }
    if (dynamic) return { ...element, tag: dynamic, attributes: attributes.filter((attribute) => attribute !== is) }
  }
  const groups = tag.kind === 'native' && tag.name === 'template' && (flow.condition || flow.memo)
  if (!groups || findPlain(attributes, 'slot')) return element
  const key = findPlain(attributes, 'key')
  const stray = attributes.find((attribute) => attribute !== key)
  if (stray) site.unit.fail(stray.source, 'template-attribute')
  return { kind: 'fragment', key: key?.value, children, source, comments }
}

/** `outerKey` is the key of the nearest element around it that has one. */
export function parseElement(source: Jsx, site: Site, outerKey?: t.Expression, comments?: t.Comment[]): Parsed {
  if (source.type === 'JSXFragment') {
    return { content: { kind: 'fragment', ...parseChildren(source, site, outerKey, comments), source } }
  }
  const flow: Flow = {}
  const tag = parseTag(source.openingElement.name, site)
  const attributes = parseAttributes(source.openingElement, tag, site, flow)
  const ownKey = findPlain(attributes, 'key')?.value
  const key = ownKey ?? outerKey
  const inner = parseChildren(source, site, key, comments)
  checkContent(attributes, inner.children, site)
  const content = toContent({ kind: 'element', tag, attributes, ...inner, source }, flow, site)
  if (!flow.memo) return { content, condition: flow.condition }

  const suspension = findSuspension(site.unit.types, source)
  if (suspension) site.unit.fail(suspension, 'suspended-expression', flow.memo.name)
  // The key is read a second time. Any other than a simple one leaves the rows to be told apart by order.
  const memoKey = key && isSimple(key) ? site.unit.types.cloneNode(key) : undefined
  return { content: { kind: 'memo', deps: flow.memo.deps, key: memoKey, content, source }, condition: flow.condition }
}
