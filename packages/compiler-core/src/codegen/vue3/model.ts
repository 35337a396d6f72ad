import type * as t from '@babel/types'
import { capitalize } from '@vue/shared'
import type { Control, Model } from '../../ir/index.js'
import { absent, array } from '../../syntax/build.js'
import type { Output } from '../../generate/output.js'
import { emitSetter } from '../../generate/setter.js'
import { emitModifiers } from './directive.js'

/** Vue 3 tracks new keys by itself, and casts the value in its own directive. */
export const emitAssigner = (model: Model, out: Output): t.Expression => emitSetter({ model, casts: [] }, out)

/** On a form control: an entry for `withDirectives`. */
export function emitModel(model: Model, out: Output): t.Expression {
  const helper = out.vue3(`vModel${capitalize(model.control as Exclude<Control, 'component'>)}`)
  const modifiers = emitModifiers(model, out)
  return array(modifiers ? [helper, model.target, absent(), modifiers] : [helper, model.target])
}
