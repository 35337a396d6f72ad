// Whether each directive is written as the language's table says.
import { DIRECTIVES, type DirectiveForm, type KnownDirective } from '@hewn/vue-jsx/names'
import type { Written } from '../ir/index.js'
import { isCondition } from '../lower/condition.js'
import { isMemo } from '../lower/memo.js'
import { isDirective, type WrittenDirective } from '../lower/written.js'
import type { Context, Rule } from './rule.js'

const WITH_VALUE: Partial<Record<KnownDirective, string>> = { else: 'v-else-if', once: 'v-memo' }

export const isContent = ({ known }: Written): boolean => known === 'html' || known === 'text'

/** An element can have one of each. */
const EXCLUSIVE = [isCondition, isMemo, isContent]

function strayOf({ directive: { argument, modifiers } }: WrittenDirective, form: DirectiveForm): string | undefined {
  if (argument && !form.argumentModifiers) return argument
  const allowed = (argument ? form.argumentModifiers : form.modifiers) ?? []
  return allowed === 'any' ? undefined : modifiers.find((modifier) => !allowed.includes(modifier))
}

function checkForm(written: WrittenDirective, known: KnownDirective, { report, fit }: Context): void {
  const { source, value, bound, directive } = written
  const form = DIRECTIVES[known]
  const name = `v-${known}`
  if (form.isTemplateOnly) return report(source, known === 'for' ? 'unsupported-v-for' : 'unsupported-v-slot')
  const stray = strayOf(written, form)
  if (stray) report(source.name, 'unexpected-suffix', name, stray)
  // A listener's value has a rule of its own.
  if (known === 'on' && directive.argument) return
  const hasValue = form.takesText ? !!value : bound
  if (form.example) return hasValue ? undefined : report(source, 'missing-value', name, fit(form.example))
  const isTrue = value?.node.type === 'BooleanLiteral' && value.node.value
  if (value && !isTrue) report(source, 'unexpected-value', name, `Write ${WITH_VALUE[known]}.`)
}

export const checkDirectives: Rule = (element, context) => {
  const { report } = context
  const directives = element.written.filter(isDirective)
  if (directives.length === 0) return
  for (const written of directives) {
    if (written.known) checkForm(written, written.known, context)
    else if (!written.directive.name) report(written.source.name, 'missing-name', written.name, 'v-focus')
  }
  for (const one of element.attributes) {
    if (one.kind === 'directive' || one.kind === 'model') for (const item of one.ignored) report(item, 'ignored-item')
  }
  for (const isOfKind of EXCLUSIVE) {
    const [first, second] = directives.filter(isOfKind)
    if (second) report(second.source, 'conflicting-directives', `v-${first.known}`, `v-${second.known}`)
  }
}
