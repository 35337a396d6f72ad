import { builtInNamed, isElement } from '../../analyze/tags.js'
import type { Element } from '../../ir/index.js'
import { isNewElement } from '../../lower/tag.js'
import type { Context } from './context.js'
import type { TagPlan } from './decisions.js'

export function planTag(element: Element, { settings, mayHoldName }: Context): TagPlan {
  const { tag } = element
  // Vue 2 looks a string up among the registered components.
  if (tag.kind === 'value')
    return { kind: settings.vue2Syntax && mayHoldName(element) ? 'legacy' : 'value', node: tag.expression }
  if (tag.kind === 'dynamic') return { kind: 'dynamic', node: tag.value.node, element: tag.element }
  if (isElement(element, settings)) return { kind: 'element', name: tag.name }
  const builtIn = builtInNamed(tag.name)
  if (!builtIn) return { kind: isNewElement(tag.name) ? 'registered-or-element' : 'registered', name: tag.name }
  // `@vue/babel-plugin-jsx` looks for a registered component under each of these names but one.
  return { kind: 'built-in', name: builtIn, registeredAs: builtIn === 'Fragment' ? undefined : tag.name }
}
