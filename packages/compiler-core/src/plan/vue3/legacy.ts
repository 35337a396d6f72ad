// `vue2Syntax`. An element with a Vue 2 spelling gets Vue 2's data object, oddities and all, and the runtime
// turns that into props.
import type * as t from '@babel/types'
import { listenerPlace } from '@hewn/language'
import { hasVue2Spelling, isDefaultModel } from '../../analyze/data-groups.js'
import type { Survey } from '../../analyze/index.js'
import { isVue2Transition, mayLoseByFalse } from '../../features/vue2-syntax/element.js'
import type { Idiom, SlotsMention } from '../../features/vue2-syntax/idiom.js'
import { modifiersOf } from '../../analyze/props.js'
import type { Attribute, Element, Listener } from '../../ir/index.js'
import type { Settings } from '../../options.js'
import { givenTo } from '../../syntax/flow.js'
import { isMember } from '../../syntax/nodes.js'
import type { Tree } from '../../syntax/tree.js'
import type { FileInput } from '../context.js'
import { DataBuilder } from '../data/builder.js'
import { code, type Layout } from '../data/layout.js'
import { componentModel } from '../data/model.js'
import { planFunctional } from '../script.js'
import type { Adapter, Change, PropValue } from './decisions.js'

export const isLegacy = (element: Element, settings: Settings): boolean =>
  settings.vue2Syntax && hasVue2Spelling(element)

/** The Vue 2 data object, and the element with the attributes that remain for Vue 3's own forms. */
export function splitLegacy(element: Element, settings: Settings): { data: Layout<PropValue>; rest: Element } {
  const data = new DataBuilder<PropValue>(element, settings)
  const rest: Attribute[] = []
  function listen(listener: Listener): void {
    const modifiers = modifiersOf(listener)
    const value: PropValue = { kind: 'handler', listener, modifiers }
    data.segment.listen(...listenerPlace(modifiers), { kind: 'own', value }, listener)
  }
  const isWrittenLast = (one: Attribute): boolean =>
    one.kind === 'listeners' || (one.kind === 'listener' && !!one.written.directive)
  const { attributes } = element
  for (const one of [...attributes.filter((one) => !isWrittenLast(one)), ...attributes.filter(isWrittenLast)]) {
    if (one.kind === 'spread') data.addSpread(one)
    else if (one.kind === 'plain') data.addPlain(one)
    else if (one.kind === 'listener') listen(one)
    else if (one.kind === 'listeners') data.mergeField(one.native ? 'nativeOn' : 'on', code(one.value.node), one)
    else if (isDefaultModel(one)) data.merge(componentModel(one, {}))
    else rest.push(one)
  }
  return { data: data.build(), rest: { ...element, attributes: rest } }
}

export function planAdapters(element: Element, settings: Settings): Adapter[] {
  const adapters: Adapter[] = []
  if (!settings.vue2Syntax) return adapters
  const { tag } = element
  if (tag.kind === 'dynamic' && tag.element) adapters.push({ helper: 'legacyIs', names: [tag.element] })
  if (isVue2Transition(element)) adapters.push({ helper: 'legacyTransition' })
  // An element with a data object gets this from the runtime.
  if (!hasVue2Spelling(element) && element.attributes.some(mayLoseByFalse))
    adapters.push({ helper: 'legacyAttributes' })
  return adapters
}

type Adaptation = [node: t.Expression, adapter: Adapter]

function adaptSlots({ instance, reads }: SlotsMention, tree: Tree): Adaptation[] {
  const adaptations: Adaptation[] = instance ? [[instance, { helper: 'legacyInstance' }]] : []
  const calledFrom = new Set(reads.filter(({ wantsContent }) => !wantsContent).map(({ from }) => from))
  for (const { node, from } of reads.filter(({ wantsContent }) => wantsContent)) {
    const slots = isMember(node) || calledFrom.has(from) ? undefined : givenTo(from, tree)
    if (slots) adaptations.push([slots, { helper: 'slotContents' }])
    else if (isMember(node)) adaptations.push([node, { helper: 'slotContent' }])
  }
  return adaptations
}

function adapt(idiom: Idiom, tree: Tree): Adaptation[] {
  switch (idiom.kind) {
    case 'slots':
      return adaptSlots(idiom, tree)
    case 'slot-as-root':
      return [[idiom.node, { helper: 'legacyRoot' }]]
    case 'emits':
      return [[idiom.options, { helper: 'legacyEmits', names: idiom.events }]]
    case 'functional-options':
      return [[idiom.node, { helper: 'legacyFunctional' }]]
    case 'create-element':
    case 'render-parameter':
    case 'model-option':
      return []
  }
}

/** Inner before outer. */
export function planIdioms(idioms: readonly Idiom[], tree: Tree): Change[] {
  const byNode = new Map<t.Expression, Map<string, Adapter>>()
  for (const [node, adapter] of idioms.flatMap((idiom) => adapt(idiom, tree)))
    byNode.set(node, (byNode.get(node) ?? new Map<string, Adapter>()).set(adapter.helper, adapter))
  const size = ({ start, end }: t.Node): number => (end ?? 0) - (start ?? 0)
  const adapted = [...byNode].sort(([a], [b]) => size(a) - size(b))
  return [
    ...idioms.flatMap((idiom): Change[] => {
      if (idiom.kind === 'render-parameter') return [{ kind: idiom.kind, fn: idiom.fn, name: idiom.node.name }]
      return idiom.kind === 'create-element' ? [idiom] : []
    }),
    ...adapted.map(([node, adapters]): Change => ({ kind: 'adapt', node, adapters: [...adapters.values()] })),
  ]
}

export function planLegacySurvey({ freeH, components }: Survey, file: FileInput): Change[] {
  const { analysis, names } = file
  return [
    ...freeH.map((fn): Change => ({ kind: 'declare-legacy-h', fn })),
    ...components.flatMap((one): Change[] => [
      { kind: 'add-parameter', fn: one.arrow, name: analysis.visibleH(one.arrow) ? names.local('h') : 'h' },
      planFunctional(one, file),
    ]),
  ]
}
