// Directives, which the official plugin reads slightly differently.
import type * as t from '@babel/types'
import type { Directive, Model } from '@hewn/compiler-core/ir/index'
import { attributeName } from '@hewn/compiler-core/syntax/jsx'
import { unwrap } from '@hewn/compiler-core/syntax/nodes'
import type { Prop } from './entry.js'
import { Refusal } from './reasons.js'
import type { Target } from './target.js'

export function entryOfDirective({ name, argument, modifiers, value, source }: Directive): Prop {
  if (value && unwrap(value).type === 'ArrayExpression') throw new Refusal(source, 'directive-list')
  const written = attributeName(source as t.JSXAttribute)
  // Vue 3 finds a directive that is registered with dashes only by that spelling.
  const hasCapitals = /[A-Z]/.test(written.split(/[:_]/)[0].slice('vX'.length))
  const dashed = [`v-${name}${argument?.type === 'StringLiteral' ? `:${argument.value}` : ''}`, ...modifiers].join('_')
  const given = (source as t.JSXAttribute).value?.type === 'StringLiteral' ? (source as t.JSXAttribute).value : value
  return { kind: 'prop', source, name: hasCapitals ? dashed : written, value: given ?? ['true'], group: 'directives' }
}

/** A `v-model` is never rewritten. This throws if it would mean something else. */
export function checkModel({ control, argument, modifiers, source }: Model, target: Target): void {
  if (modifiers.includes('direct')) throw new Refusal(source, 'hewn-only', 'The modifier `direct`')
  if (control !== 'component') return
  if (argument && modifiers.length > 0) throw new Refusal(source, 'model-modifiers')
  if (!argument && !target.props?.includes('modelValue')) throw new Refusal(source, 'component-model')
}
