// Under `vue2Syntax`: what an element says that Vue 3 cannot be made to do.
import type * as t from '@babel/types'
import { placeOf } from '../../analyze/data-groups.js'
import type { Renderer, Rendering } from './rendering.js'
import { isTextListener, spendsOnceEarly } from './element.js'
import { builtInNamed, isElement } from '../../analyze/tags.js'
import type { Report } from '../../diagnostics.js'
import type { Attribute, Element } from '../../ir/index.js'
import { findPlain, objectLiteral } from '../../ir/queries.js'
import { isFunctionLiteral, isText, keyName, pairsOf, unwrap } from '../../syntax/nodes.js'
import type { Context } from '../../check/rule.js'

const PLACES: Record<Exclude<Renderer, 'author'>, string> = {
  other: 'in a function that another component calls',
  functional: 'in a functional component',
  'setting-up': 'in JSX that is made before the render',
  nobody: 'in JSX that a listener or a watcher makes',
}

/** The entries of a group of the data object, as far as the source states them. */
function entriesOf(attribute: Attribute, element: Element, group: string): { key: string; source: t.Node }[] {
  const keysOf = (node: t.Node): { key: string; source: t.Node }[] => pairsOf(node as t.Expression) ?? []
  if (attribute.kind === 'spread') {
    const own = objectLiteral(attribute.value)?.properties.find((one) => keyName(one) === group)
    return own?.type === 'ObjectProperty' ? [{ key: '', source: own }, ...keysOf(own.value)] : []
  }
  const place = attribute.kind === 'plain' ? placeOf(attribute, element) : undefined
  if (place?.group === group) return [{ key: place.key, source: attribute.source }]
  const isWhole = attribute.kind === 'plain' && place?.group === '' && place.key === group
  return isWhole ? [{ key: '', source: attribute.source }, ...keysOf(attribute.value.node)] : []
}

function checkHooks(attribute: Attribute, element: Element, report: Report): void {
  const [hook] = entriesOf(attribute, element, 'hook')
  if (hook)
    report(
      hook.source,
      'vue2-only',
      'The vnode that a hook receives',
      '`onVnodeMounted` and its like, and read `vnode.el`',
    )
  for (const { key, source } of entriesOf(attribute, element, 'on'))
    if (key.startsWith('hook:')) report(source, 'vue2-only', `The event \`${key}\``, '`onVnodeMounted` and its like')
}

function checkListener(attribute: Attribute, element: Element, report: Report): void {
  const { source } = attribute
  if (attribute.kind === 'listener' && spendsOnceEarly(attribute))
    report(
      source,
      'vue2-only',
      'Keeping `once` for the first event that passes the other modifiers',
      'a flag in the handler',
    )
  if (isTextListener(attribute, element))
    report(
      source,
      'vue2-only',
      'An attribute that is named like a listener',
      'another name, such as one that starts with `data-`',
    )
}

function namedRefOf({ attributes }: Element, { readsRefs }: Rendering): t.Node | undefined {
  const spread = attributes.flatMap((one) => (one.kind === 'spread' && pairsOf(one.value.node)) || [])
  const plain = findPlain(attributes, 'ref')
  const ref = plain ? { value: plain.value.node, source: plain.source } : spread.find(({ key }) => key === 'ref')
  const value = ref && unwrap(ref.value)
  return value && (isText(value) || (readsRefs && !isFunctionLiteral(value))) ? ref.source : undefined
}

function checkOwner(element: Element, rendering: Rendering, { settings, report, fit }: Context): void {
  const { renderer, registers } = rendering
  if (renderer === 'author') return
  const place = PLACES[renderer]
  const ref = namedRefOf(element, rendering)
  if (ref)
    report(ref, 'vue2-only', `A named ref ${place}`, fit('a function, such as `ref={(el) => (this.field = el)}`'))
  if (renderer === 'functional') return

  const { tag, attributes, source } = element
  const isRegistered = tag.kind === 'named' && !isElement(element, settings) && !builtInNamed(tag.name)
  const isLost = isRegistered && (renderer === 'nobody' || (renderer === 'other' && registers('components', tag.name)))
  if (isLost)
    report(source.openingElement.name, 'vue2-only', `A registered component ${place}`, 'its variable as the tag')

  for (const one of attributes) {
    if (renderer === 'other' && one.kind === 'directive' && !one.variable && registers('directives', one.name))
      report(one.source, 'vue2-only', `A local directive ${place}`, 'it in a variable, such as `vFocus` for `v-focus`')
    const isDirective = one.kind === 'directive' || (one.kind === 'model' && one.control !== 'component')
    if (renderer !== 'other' && isDirective)
      report(
        one.source,
        'vue2-only',
        `A directive ${place}`,
        'a function that returns the JSX, and call it in a render',
      )
  }
}

export function checkLegacyElement(element: Element, rendering: Rendering, context: Context): void {
  for (const attribute of element.attributes) {
    checkHooks(attribute, element, context.report)
    checkListener(attribute, element, context.report)
  }
  checkOwner(element, rendering, context)
}
