// Listeners on an element that can never fire, mostly React's spellings.
import type * as t from '@babel/types'
import { isDomEvent, sortName } from '@hewn/vue-jsx/names'
import { capitalize, hyphenate, isOn } from '@vue/shared'
import { hasOpaqueSpread } from '../analyze/placement.js'
import type { Attribute, Element, Listener, Plain, Value } from '../ir/index.js'
import { objectLiteral } from '../ir/queries.js'
import { readsVue2, type Settings } from '../options.js'
import { keyName } from '../syntax/nodes.js'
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
const HANDLER = (): void => {}

const asAttribute = (event: string, modifiers: string): string => `on${capitalize(event)}${modifiers}`

function ofListener({ written, event, modifiers }: Listener): Attached {
  const others = modifiers.flatMap((modifier) => (modifier === 'native' ? [] : `_${modifier}`)).join('')
  const respell: Attached['respell'] = (right, more) =>
    written.directive ? `vOn:${right}${more}${others}` : asAttribute(right, more + others)
  return { source: written.source.name, written: written.name, event, isNative: modifiers.includes('native'), respell }
}

function ofObject(listeners: Value): Attached[] {
  return (objectLiteral(listeners)?.properties ?? []).flatMap((source) => {
    const written = keyName(source)
    // Vue 2 reads these marks as `passive`, `once` and `capture`.
    const event = written?.replace(/^[&~!]+/, '')
    const respell: Attached['respell'] = (right, more) => (more ? asAttribute(right, more) : right)
    return written && event ? { source, written, event, respell } : []
  })
}

function ofPlain({ name: written, value, source }: Plain, settings: Settings): Attached[] {
  if (written === 'on') return readsVue2(settings) || settings.transformOn ? ofObject(value) : []
  if (value.node.type === 'StringLiteral' || value.node.type === 'TemplateLiteral') return []
  if (settings.vue === 2 || (settings.vue2Syntax && !VUE3_OPTIONS.test(written))) {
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

function attachedBy(attribute: Attribute, settings: Settings): Attached[] {
  if (attribute.kind === 'listener') return [ofListener(attribute)]
  if (attribute.kind === 'listeners') return ofObject(attribute.value)
  return attribute.kind === 'plain' && attribute.bound ? ofPlain(attribute, settings) : []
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
  return captured && respell(captured, `_capture${modifiers}`)
}

/** A spread could bring an `is`, and so make it a component. */
const isSurelyElement = (element: Element): boolean => !hasOpaqueSpread(element)

export const checkEventNames: Rule = (element, { settings, report }) => {
  if (element.tag.kind !== 'native') return
  for (const attribute of element.attributes) {
    for (const attached of attachedBy(attribute, settings)) {
      const { source, written, event, isNative, respell } = attached
      const fix = correct(attached)
      if (fix) report(source, 'unknown-event', written, event, fix)
      else if (isNative && settings.vue === 2 && isSurelyElement(element))
        report(source, 'native-on-element', written, respell(event, ''))
    }
  }
}
