import { builtInNamed, isElement } from '../../analyze/tags.js'
import type { Element } from '../../ir/index.js'
import { isNewElement } from '../../lower/tag.js'
import { call, literal, operation } from '../../plan/build.js'
import { planTagName } from '../../plan/common.js'
import type { Context } from '../../plan/context.js'
import { vue3 } from '../../plan/helpers.js'
import type { Plan } from '../../plan/tree.js'
import { inline } from './inline.js'

export function planTag(element: Element, { settings, expression }: Context): Plan {
  const { tag } = element
  if (tag.kind === 'value') return expression(tag.expression)
  if (tag.kind === 'dynamic') {
    const value = expression(tag.value)
    return call(vue3('resolveDynamicComponent'), tag.element ? operation(value, '||', literal(tag.element)) : value)
  }
  const name = planTagName(tag.name, element)
  if (isElement(element, settings)) return name
  const builtIn = builtInNamed(tag.name)
  // `@vue/babel-plugin-jsx` looks for a registered component under each of the built-in names but one.
  if (builtIn === 'Fragment') return vue3(builtIn)
  if (builtIn || isNewElement(tag.name)) return call(inline('registeredOr'), name, builtIn ? vue3(builtIn) : name)
  return call(vue3('resolveComponent'), name)
}
