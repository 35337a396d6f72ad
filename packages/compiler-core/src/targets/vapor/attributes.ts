// Vapor reads attributes as Vue 3 does, so a component gets the same props in both.
import type { Element } from '../../ir/index.js'
import { call, dictionary, entry, list, literal, pureCall } from '../../plan/build.js'
import { vaporRuntime, vue3 } from '../../plan/helpers.js'
import type { Entry, List, Plan, Spread } from '../../plan/tree.js'
import { planAttributes as planForVNode } from '../vue3/attributes.js'
import { sharedRuntime, type VaporContext } from './context.js'

const TEXT_ONLY = ['textarea', 'title', 'style', 'script']

/** Its children are one text, since the browser would show a mark in there as text too. */
export const takesText = ({ tag, children }: Element): boolean =>
  tag.kind === 'native' && TEXT_ONLY.includes(tag.name) && children.some(({ kind }) => kind !== 'text')

/** Each directive starts with the helper that runs it. */
function withStart(directive: Plan): Plan {
  const [definition, ...rest] = (directive as List).items as Plan[]
  if (definition.kind !== 'helper') return list([vaporRuntime('custom'), definition, ...rest])
  if (definition.name === 'vShow') return list([vaporRuntime('show'), literal(null), ...rest])
  return list([vaporRuntime('model'), definition, ...rest])
}

function withText(props: Plan | undefined, { children }: Element, context: VaporContext): Plan {
  const parts = list(children.map((child) => context.plan(child)))
  const text = entry('textContent', call(sharedRuntime('joinText', context), parts))
  if (props && props.kind !== 'dictionary') return pureCall(vue3('mergeProps'), [props, dictionary([text])])
  return dictionary([...(props?.entries ?? []), text])
}

/** As on a vnode, a later change to an object of classes or styles does not count. */
function withLooksRead(props: Plan | undefined): Plan | undefined {
  if (props?.kind !== 'dictionary') return props
  function read(one: Entry | Spread): Entry | Spread {
    if (one.kind !== 'entry' || one.constness !== 'dynamic' || (one.key !== 'class' && one.key !== 'style')) return one
    return { ...one, value: call(one.key === 'class' ? vue3('normalizeClass') : vaporRuntime('styleNow'), one.value) }
  }
  return dictionary(props.entries.map(read))
}

export function planAttributes(
  element: Element,
  context: VaporContext,
): { props: Plan | undefined; directives: Plan | undefined } {
  const { props: given, directives } = planForVNode(element, context, undefined)
  const props = context.render || context.settings.ssr ? given : withLooksRead(given)
  return {
    props: takesText(element) ? withText(props, element, context) : props,
    directives: directives.length > 0 ? list(context.settings.ssr ? directives : directives.map(withStart)) : undefined,
  }
}

/** The names of its directives. */
export const namesIn = ({ written }: Element): string =>
  written.flatMap(({ name, directive }) => (directive ? name : [])).join()
