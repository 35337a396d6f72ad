import { camelize, hyphenate, type DirectiveName } from '../names/index.js'
import type { ModelModifiers } from '../runtime/shared/cast.js'
import { castModel, dynamicModel, selectModel } from '../runtime/vue2/model.js'
import { entry } from '../runtime/vue2/props.js'
import type { Data, Dictionary } from '../runtime/vue2/types.js'
import { methods } from '../runtime/vue2/vue.js'
import { mergeProps } from '../runtime/index.js'
import { fail } from './fail.js'

// A ref of `@vue/composition-api` has no mark, but is sealed.
const isRef = (value: unknown): boolean =>
  Object(value) === value &&
  !!((value as Dictionary).__v_isRef || (Object.isSealed(value) && 'value' in (value as object)))

function readBinding(value: unknown): [target: Dictionary, key: string, modifiers?: string[]] {
  const list = (Array.isArray(value) ? value : [value]) as [Dictionary, string, string[]?]
  if (Object(list[0]) === list[0] && /^(string|number)$/.test(typeof list[1]) && list.length <= 3) return list
  if (isRef(list[0])) return [list[0], 'value', list[1] as unknown as string[]]
  return fail(
    'model-not-assignable',
    "v-model cannot assign to a plain value. Write `v-model={aRef}` or `v-model={[object, 'key']}`.",
  )
}

export function applyModel(data: Data, tag: unknown, { argument, modifiers }: DirectiveName, value: unknown): Data {
  const binding = readBinding(value)
  const flags: ModelModifiers & Dictionary = {}
  for (const modifier of modifiers.concat(binding[2] || [])) flags[modifier] = true
  const get = (): unknown => binding[0][binding[1]]
  const assign = (next: unknown): void => void methods().$set(binding[0], binding[1], next)
  if (tag === 'select') return selectModel(data, get, assign, flags)
  if (tag === 'input' || tag === 'textarea') return dynamicModel(data, get, assign, flags)

  const callback = (next: unknown): void => assign(castModel(next, flags))
  if (!argument) return mergeProps([data, { model: { value: get(), callback } }])
  const on: Dictionary = {}
  on['update:' + camelize(argument)] = on['update:' + hyphenate(argument)] = callback
  return mergeProps([entry('attrs', argument, get()), { on }, data])
}
