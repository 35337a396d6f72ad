// Attributes that get lost on the way into Vue 2's data object.
import { isListenerGroup, listenerPlace } from '@hewn/language'
import { GROUPS, hasVue2Spelling, inlineGroups, isDefaultModel, mergesWhole, placeOf } from '../analyze/data-groups.js'
import { modifiersOf } from '../analyze/props.js'
import type { Report } from '../diagnostics.js'
import type { Element, Listener, Located, Plain, Spread } from '../ir/index.js'
import { objectLiteral } from '../ir/queries.js'
import type { Settings } from '../options.js'
import { keyName, pairsOf } from '../syntax/nodes.js'
import type { Context, Rule } from './rule.js'

const DATA_KEYS = [
  ...GROUPS,
  ...['class', 'staticClass', 'style', 'staticStyle', 'key', 'ref', 'refInFor', 'slot', 'scopedSlots', 'directives'],
  ...['model', 'is', 'tag', 'transition', 'show', 'keepAlive', 'inlineTemplate', 'pre'],
]

export const makesVnodeData = (element: Element, { dialect }: Settings): boolean =>
  dialect === 'vue2' || (dialect === 'mixed' && hasVue2Spelling(element))

/** The keys that are written between two spreads. They go into one object literal, which can hold each once. */
class Stretch {
  private readonly keys = new Set<string>()
  private readonly events = new Map<string, 'attribute' | 'spread'>()

  constructor(private readonly report: Report) {}

  end(): void {
    this.keys.clear()
    this.events.clear()
  }

  set(group: string, key: string, { source }: Located, shown = key): void {
    if (this.keys.has(`${group} ${key}`)) this.report(source, 'duplicate-attribute', shown)
    this.keys.add(`${group} ${key}`)
  }

  /** Two attributes both run. A spread replaces, or is replaced by, the other. */
  listen(group: string, event: string, { source }: Located, from: 'attribute' | 'spread'): void {
    const earlier = this.events.get(`${group} ${event}`)
    if (earlier && (earlier === 'spread' || from === 'spread')) this.report(source, 'replaced-listener', event)
    this.events.set(`${group} ${event}`, from)
  }
}

function checkPlain(attribute: Plain, element: Element, stretch: Stretch): void {
  const place = placeOf(attribute, element)
  if (!place || mergesWhole(attribute, element, place)) stretch.end()
  else if (isListenerGroup(place.group)) stretch.listen(place.group, place.key, attribute, 'attribute')
  else stretch.set(place.group, place.key, attribute)
}

function checkSpread({ value }: Spread, stretch: Stretch, { settings, report }: Context): void {
  const groups = settings.mergeListeners ? undefined : inlineGroups(value)
  if (!groups) stretch.end()
  for (const group of groups?.filter(({ key }) => isListenerGroup(key)) ?? [])
    for (const { key } of pairsOf(group.value) ?? []) stretch.listen(group.key, key, group, 'spread')

  if (settings.target === 'vue3' || settings.flatSpread) return
  for (const property of objectLiteral(value)?.properties ?? []) {
    const key = keyName(property)
    if (key !== undefined && !DATA_KEYS.includes(key)) report(property, 'ignored-spread-key', key)
  }
}

export const checkVnodeData: Rule = (element, context) => {
  const { attributes } = element
  if (attributes.length === 0 || !makesVnodeData(element, context.settings)) return
  const stretch = new Stretch(context.report)
  const isVue2 = context.settings.target === 'vue2'
  const listen = (one: Listener): void => stretch.listen(...listenerPlace(modifiersOf(one)), one, 'attribute')
  for (const one of attributes) {
    if (one.kind === 'plain') checkPlain(one, element, stretch)
    else if (one.kind === 'spread') checkSpread(one, stretch, context)
    else if (one.kind === 'content') stretch.set('domProps', one.property, one)
    else if (one.kind === 'listener' && isVue2 && !one.written.directive) listen(one)
  }
  // These count as written last, wherever they stand.
  for (const one of attributes) {
    if (one.kind === 'listener' && isVue2 && one.written.directive) listen(one)
    else if (isDefaultModel(one)) stretch.set('', 'model', one, 'v-model')
  }
}
