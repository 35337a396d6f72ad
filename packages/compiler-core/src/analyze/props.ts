// The names that listeners and models have among Vue 3's props.
import { sortModifiers, type SortedModifiers } from '@hewn/language'
import { camelize, capitalize, isOn, toHandlerKey } from '@vue/shared'
import type { Listener, Model, Plain } from '../ir/index.js'
import type { Settings } from '../options.js'

export const modifiersOf = ({ event, modifiers }: Listener, vue?: 2 | 3): SortedModifiers =>
  sortModifiers({ event, modifiers: [...modifiers] }, vue)

export function listenerProp(listener: Listener, on: 'element' | 'component'): string {
  const { event, options } = modifiersOf(listener)
  // Vue hyphenates the event of an element, unless it is spelt `on:name`.
  const name = on === 'element' && /[A-Z]/.test(event) ? `on:${event}` : toHandlerKey(camelize(event))
  const suffixes = options.filter((option) => option !== 'native').map(capitalize)
  return name + suffixes.join('')
}

/** The prop that a `v-model` on a component sets, unless only the running code can tell. */
export function modelProp({ argument }: Model): string | undefined {
  if (!argument) return 'modelValue'
  return argument.type === 'StringLiteral' ? argument.value : undefined
}

/** Whether it is `on={listeners}`, under `transformOn`. */
export const isListenerObject = ({ name }: Plain, { transformOn }: Settings): boolean =>
  transformOn && (name === 'on' || name === 'nativeOn')

/** Whether two values of one prop both count. */
export const accumulates = (key: string, { mergeProps, dialect }: Settings): boolean =>
  mergeProps && (isOn(key) || ((key === 'class' || key === 'style') && dialect === 'vue3'))
