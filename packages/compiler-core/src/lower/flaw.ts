// Whether one of the language's own directives is written as its table says.
import type * as t from '@babel/types'
import { DIRECTIVES, type DirectiveForm, type DirectiveName, type KnownDirective } from '@hewn/language'
import type { Flaw, Written } from '../ir/index.js'
import { readsVue2, readsVue3, type SourceSettings } from '../options.js'
import { isLiteral } from '../syntax/nodes.js'
import { findSuspension } from '../syntax/walk.js'

type Spelling = Pick<Written, 'value' | 'bound'> & { readonly directive: DirectiveName }

const OF_VUE3_PLUGIN: readonly KnownDirective[] = ['html', 'text', 'slots', 'model', 'models']

/** Whether Vue's own plugin has the directive too. It takes any other for a custom one. */
export const isInVuesPlugin = (known: KnownDirective, { argument }: DirectiveName, settings: SourceSettings): boolean =>
  (readsVue3(settings) && OF_VUE3_PLUGIN.includes(known)) ||
  (readsVue2(settings) && (known === 'model' || (known === 'on' && !!argument)))

function strayOf({ argument, modifiers }: DirectiveName, form: DirectiveForm): string | undefined {
  if (argument && !form.argumentModifiers) return argument
  const allowed = (argument ? form.argumentModifiers : form.modifiers) ?? []
  return allowed === 'any' ? undefined : modifiers.find((modifier) => !allowed.includes(modifier))
}

function lacksValue(known: KnownDirective, { directive, value, bound }: Spelling): boolean {
  // A listener with a modifier needs no handler.
  if (!value) return !(known === 'on' && directive.argument && directive.modifiers.length > 0)
  if (known === 'memo' && (isLiteral(value.node) || value.node.type === 'ObjectExpression')) return true
  return !bound && !DIRECTIVES[known].takesText
}

export function flawOf(known: KnownDirective, spelling: Spelling, element: t.JSXElement): Flaw | undefined {
  const form = DIRECTIVES[known]
  const node = spelling.value?.node
  if (form.isTemplateOnly) return undefined
  if (form.example && lacksValue(known, spelling)) return { of: known, kind: 'missing-value' }
  const isTrue = node?.type === 'BooleanLiteral' && node.value
  if (!form.example && node && !isTrue) return { of: known, kind: 'unexpected-value' }
  const suffix = strayOf(spelling.directive, form)
  if (suffix) return { of: known, kind: 'suffix', suffix }
  const suspension = known === 'once' || known === 'memo' ? findSuspension(element) : undefined
  return suspension && { of: known, kind: 'suspension', node: suspension }
}
