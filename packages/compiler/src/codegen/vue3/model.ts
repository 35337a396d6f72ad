import type * as t from '@babel/types'
import { capitalize } from '@vue/shared'
import type { Control, Model } from '../../ir/index.js'
import { absent, array, flags } from '../../syntax/build.js'
import type { Output } from '../output.js'
import { emitSetter } from '../setter.js'

/** Vue 3 tracks new keys by itself, and casts the value in its own directive. */
export const emitAssigner = (model: Model, out: Output): t.Expression => emitSetter({ model, casts: [] }, out)

/** On a form control: an entry for `withDirectives`. */
export function emitModel({ control, target, modifiers }: Model, out: Output): t.Expression {
  const helper = out.vue3(`vModel${capitalize(control as Exclude<Control, 'component'>)}`)
  return array(modifiers.length > 0 ? [helper, target, absent(), flags(modifiers)] : [helper, target])
}
