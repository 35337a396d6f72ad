// `vue2Syntax`. An element with a Vue 2 spelling gets Vue 2's data object, oddities and all, and the runtime
// turns that into props.
import type { Survey } from '../../analyze/index.js'
import type { Idiom } from '../../analyze/legacy-script.js'
import { hasVue2Spelling, isDefaultModel } from '../../analyze/data-groups.js'
import type { Attribute, Element } from '../../ir/index.js'
import type { Settings } from '../../options.js'
import type { FileInput } from '../context.js'
import { DataBuilder } from '../data/builder.js'
import type { Layout } from '../data/layout.js'
import { componentModel } from '../data/model.js'
import { planFunctional } from '../script.js'
import type { Change } from './decisions.js'

export const isLegacy = (element: Element, settings: Settings): boolean =>
  settings.vue2Syntax && hasVue2Spelling(element)

/** The Vue 2 data object, and the element with the attributes that remain for Vue 3's own forms. */
export function splitLegacy(element: Element, settings: Settings): { data: Layout<never>; rest: Element } {
  const data = new DataBuilder<never>(element, settings)
  const rest: Attribute[] = []
  for (const attribute of element.attributes) {
    if (attribute.kind === 'spread') data.addSpread(attribute)
    else if (attribute.kind === 'plain') data.addPlain(attribute)
    else if (isDefaultModel(attribute)) data.merge(componentModel(attribute, {}))
    else rest.push(attribute)
  }
  return { data: data.build(), rest: { ...element, attributes: rest } }
}

/** The rest can only be warned of. */
export const planIdioms = (idioms: readonly Idiom[]): Change[] =>
  idioms.flatMap((idiom) => (idiom.kind === 'removed-member' || idiom.kind === 'copied-slots' ? [] : idiom))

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
