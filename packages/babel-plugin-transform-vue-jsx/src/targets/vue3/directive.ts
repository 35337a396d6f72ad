import type * as t from '@babel/types'
import { camelize } from '@vue/shared'
import { absent, array, boolean, call, flags, from, identifier, string } from '../../emit/nodes.js'
import type { Directive } from '../../ir.js'
import type { Context } from './context.js'

function resolve(name: string, { imports, path }: Context): t.Expression {
  if (name === 'show') return imports.vue3('vShow')
  const variable = camelize(`v-${name}`)
  return path.scope.getBinding(variable) ? identifier(variable) : call(imports.vue3('resolveDirective'), string(name))
}

/** One entry of the list that `withDirectives` takes. */
export function emitDirective(directive: Directive, context: Context): t.Expression {
  const { name, argument, modifiers } = directive
  const value = directive.value ?? (context.unit.settings.vue2Syntax ? boolean(true) : undefined)
  const parts = [resolve(name, context), value, argument, modifiers.length > 0 ? flags(modifiers) : undefined]
  return from(array(parts.slice(0, parts.findLastIndex(Boolean) + 1).map((part) => part ?? absent())), directive)
}
