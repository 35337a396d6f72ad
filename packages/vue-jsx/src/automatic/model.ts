import { isObject } from '@hewn/runtime/shared/is-object'
import { camelize, hyphenate, type DirectiveName } from '@hewn/language'
import { castWith, type ModelModifiers } from '@hewn/runtime/shared/cast'
import { dynamicControl, selectControl } from '@hewn/runtime/vue2/controls'
import { entry } from '@hewn/runtime/vue2/props'
import type { Data, Dictionary } from '@hewn/runtime/vue2/types'
import { methods } from '@hewn/runtime/vue2/vue'
import { mergeProps } from '@hewn/runtime'
import { fail } from './fail.js'

/** What a model reads and assigns: `target[key]`. */
interface Binding {
  target: Dictionary
  key: string | number
  modifiers: string[]
}

// A ref of `@vue/composition-api` has no mark, but is sealed.
const isRef = (value: unknown): value is Dictionary =>
  isObject(value) && (!!value.__v_isRef || (Object.isSealed(value) && 'value' in value))

const isKey = (value: unknown): value is string | number => typeof value === 'string' || typeof value === 'number'

/** From a list of modifiers, or from an object of flags. */
function namesIn(modifiers: unknown): string[] {
  if (!isObject(modifiers) || Array.isArray(modifiers)) return (modifiers || []) as string[]
  return Object.keys(modifiers).filter((name) => modifiers[name])
}

/** Reads `aRef`, `[aRef, modifiers]`, `[object, key]` and `[object, key, modifiers]`. */
function readBinding(value: unknown): Binding {
  const items: unknown[] = Array.isArray(value) ? value : [value]
  const [target, second, third] = items
  if (isObject(target) && isKey(second) && items.length <= 3) {
    return { target, key: second, modifiers: namesIn(third) }
  }
  if (isRef(target)) return { target, key: 'value', modifiers: namesIn(second) }
  return fail(
    'model-not-assignable',
    "v-model cannot assign to a plain value. Write `v-model={aRef}` or `v-model={[object, 'key']}`.",
  )
}

export function applyModel(data: Data, tag: unknown, { argument, modifiers }: DirectiveName, value: unknown): Data {
  const binding = readBinding(value)
  const flags: ModelModifiers & Dictionary = {}
  for (const modifier of modifiers.concat(binding.modifiers)) flags[modifier] = true
  const get = (): unknown => binding.target[binding.key]
  const assign = (next: unknown): void => {
    methods().$set(binding.target, binding.key, next)
  }
  if (tag === 'select') return selectControl(methods(), data, get, assign, flags)
  if (tag === 'input' || tag === 'textarea') return dynamicControl(methods(), data, get, assign, flags)

  const callback = (next: unknown): void => assign(castWith(methods()._n, next, flags))
  if (!argument) return mergeProps([data, { model: { value: get(), callback } }])
  // As with a template's `.sync`, the component may emit either spelling.
  const on = { ['update:' + hyphenate(argument)]: callback, ['update:' + camelize(argument)]: callback }
  return mergeProps([entry('attrs', argument, get()), { on }, data])
}
