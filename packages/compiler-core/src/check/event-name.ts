// Listeners on an element that can never fire, mostly React's spellings.
import type * as t from '@babel/types'
import { isDomEvent, sortName } from '@hewn/language'
import { capitalize, hyphenate, isOn } from '@vue/shared'
import { hasOpaqueSpread } from '../analyze/data-groups.js'
import type { Attribute, Element, Listener, Value } from '../ir/index.js'
import { readsVue2, type Settings } from '../options.js'
import { isText, keyName, unwrap } from '../syntax/nodes.js'
import type { Rule } from './rule.js'

/** One listener, as Vue will attach it. */
interface Attached {
  readonly source: t.Node
  readonly written: string
  readonly event: string
  readonly isNative?: boolean
  /** The same listener for another event, as an ordinary one. */
  readonly respell: (event: string, modifiers: string) => string
}

/** In lower case, with no dashes. */
const OTHER_NAMES = new Map([
  ['doubleclick', 'dblclick'],
  ['dbclick', 'dblclick'],
])

const VUE3_OPTIONS = /(Once|Passive|Capture)+$/
const CAPTURE = '_capture'
const HANDLER = (): void => {}

const asAttribute = (event: string, modifiers: string): string => `on${capitalize(event)}${modifiers}`

function ofListener({ written, event, modifiers }: Listener): Attached {
  const others = modifiers.flatMap((modifier) => (modifier === 'native' ? [] : `_${modifier}`)).join('')
  const respell: Attached['respell'] = (right, more) =>
    written.directive ? `vOn:${right}${more}${others}` : asAttribute(right, more + others)
  return { source: written.source.name, written: written.name, event, isNative: modifiers.includes('native'), respell }
}

const propertiesOf = (value: t.Node): t.ObjectExpression['properties'] => {
  const node = unwrap(value)
  return node.type === 'ObjectExpression' ? node.properties : []
}

function ofObject(listeners: t.Node, isNative = false): Attached[] {
  return propertiesOf(listeners).flatMap((source) => {
    const written = keyName(source)
    // Vue 2 reads these marks as `passive`, `once` and `capture`.
    const event = written?.replace(/^[&~!]+/, '')
    if (!written || !event) return []
    const marks = written.slice(0, -event.length)
    const respell: Attached['respell'] = (right, more) => {
      if (isNative || (more && more !== CAPTURE)) return asAttribute(right, more)
      // The mark for `capture` comes last.
      const key = marks + (more && !marks.includes('!') ? '!' : '') + right
      return key === right ? key : `'${key}'`
    }
    return { source, written, event, isNative, respell }
  })
}

function ofName(source: t.Node, written: string, value: t.Node, settings: Settings): Attached[] {
  if (written === 'on') return readsVue2(settings) || settings.transformOn ? ofObject(value) : []
  if (written === 'nativeOn') return readsVue2(settings) ? ofObject(value, true) : []
  if (isText(value)) return []
  if (settings.target === 'vue2' || (settings.dialect === 'mixed' && !VUE3_OPTIONS.test(written))) {
    const [group, event] = sortName(written, HANDLER)
    if (group !== 'on' && group !== 'nativeOn') return []
    return [{ source, written, event, isNative: group === 'nativeOn', respell: asAttribute }]
  }
  if (!isOn(written)) return []
  const options = VUE3_OPTIONS.exec(written)?.[0] ?? ''
  const name = written.slice(2, written.length - options.length)
  const event = name.startsWith(':') ? name.slice(1) : hyphenate(name)
  return [{ source, written, event, respell: (right, more) => asAttribute(right, options + more) }]
}

/** On Vue 2, a spread holds vnode data. */
function ofSpread({ node }: Value, settings: Settings): Attached[] {
  return propertiesOf(node).flatMap((source) => {
    const name = keyName(source) ?? ''
    const isRead = settings.target === 'vue3' || settings.flatSpread || name === 'on' || name === 'nativeOn'
    return isRead ? ofName(source, name, source.type === 'ObjectProperty' ? source.value : source, settings) : []
  })
}

function attachedBy(attribute: Attribute, settings: Settings): Attached[] {
  switch (attribute.kind) {
    case 'listener':
      return [ofListener(attribute)]
    case 'listeners':
      return ofObject(attribute.value.node)
    case 'spread':
      return ofSpread(attribute.value, settings)
    case 'plain': {
      const { source, name, value, bound } = attribute
      // With a modifier, a listener needs no handler.
      return bound || name.includes('_') ? ofName(source, name, value.node, settings) : []
    }
    default:
      return []
  }
}

/** The spelling that was surely meant, if the event is a DOM event in disguise. */
function correct({ event, respell }: Attached): string | undefined {
  const [name] = event.split(/[_:]/)
  if (isDomEvent(name)) return undefined
  const modifiers = event.slice(name.length)
  const squashed = name.toLowerCase().replaceAll('-', '')
  const known = (candidate: string): string | undefined =>
    isDomEvent(candidate) ? candidate : OTHER_NAMES.get(candidate)
  const whole = known(squashed)
  if (whole) return respell(whole, modifiers)
  const captured = squashed.endsWith('capture') ? known(squashed.slice(0, -'capture'.length)) : undefined
  return captured && respell(captured, CAPTURE + modifiers)
}

/** A spread could bring an `is`, and so make it a component. */
const isSurelyElement = (element: Element): boolean => !hasOpaqueSpread(element)

const spreadsIs = ({ attributes }: Element): boolean =>
  attributes.some((one) => one.kind === 'spread' && propertiesOf(one.value.node).some((key) => keyName(key) === 'is'))

export const checkEventNames: Rule = (element, { settings, report }) => {
  if (element.tag.kind !== 'native' || (readsVue2(settings) && spreadsIs(element))) return
  for (const attribute of element.attributes) {
    for (const attached of attachedBy(attribute, settings)) {
      const { source, written, event, isNative, respell } = attached
      const fix = correct(attached)
      if (fix) report(source, 'unknown-event', written, event, fix)
      else if (isNative && readsVue2(settings) && isSurelyElement(element))
        report(source, 'native-on-element', written, respell(event, ''))
    }
  }
}
