import type * as t from '@babel/types'
import type { Adapter } from '../../plan/vue3/decisions.js'
import { call, strings } from '../../syntax/build.js'
import type { Output } from '../../generate/output.js'

export const adapt = (node: t.Expression, adapters: readonly Adapter[], out: Output): t.Expression =>
  adapters.reduce((inner, { helper, names }) => call(out.vue3Runtime(helper), inner, names && strings(names)), node)
