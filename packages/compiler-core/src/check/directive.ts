// How each directive is written.
import { DIRECTIVES, type KnownDirective } from '@hewn/language'
import type { Flaw } from '../ir/index.js'
import { isCondition } from '../lower/condition.js'
import { isContent } from '../lower/content.js'
import { isMemo } from '../lower/memo.js'
import { isDirective, type WrittenDirective } from '../lower/written.js'
import type { Context, Rule } from './rule.js'

const WITH_VALUE: Partial<Record<KnownDirective, string>> = { else: 'v-else-if', once: 'v-memo' }

/** An element can have one of each. */
const EXCLUSIVE = [isCondition, isMemo, isContent]

function checkFlaw(flaw: Flaw, { source, name, known, directive }: WrittenDirective, context: Context): void {
  const { warn, fit } = context
  const shown = `v-${flaw.of}`
  switch (flaw.kind) {
    case 'missing-value': {
      // Vue's own plugin fails on one of its directives with no value, except for `v-slots`.
      const report = known && known !== 'slots' ? context.report : warn
      const isListener = flaw.of === 'on' && !!directive.argument
      const example = isListener ? 'this.handle' : (DIRECTIVES[flaw.of].example as string)
      return report(source, 'missing-value', isListener ? name : shown, fit(example))
    }
    case 'unexpected-value':
      return warn(source, 'unexpected-value', shown, `Write ${WITH_VALUE[flaw.of]}.`)
    case 'suffix':
      return warn(source.name, 'unexpected-suffix', shown, flaw.suffix)
    case 'suspension':
      return warn(flaw.node, 'suspended-expression', shown)
  }
}

export const checkDirectives: Rule = (element, context) => {
  const { report } = context
  const directives = element.written.filter(isDirective)
  if (directives.length === 0) return
  for (const written of directives) {
    const { source, known, flaw } = written
    if (flaw) checkFlaw(flaw, written, context)
    else if (known === 'for' || known === 'slot') report(source, `unsupported-v-${known}`)
    else if (!written.directive.name) report(source.name, 'missing-name', written.name, 'v-focus')
  }
  for (const one of element.attributes) {
    if (one.kind === 'directive' || one.kind === 'model') for (const item of one.ignored) report(item, 'ignored-item')
  }
  for (const isOfKind of EXCLUSIVE) {
    const [first, second] = directives.filter(isOfKind)
    if (second) report(second.source, 'conflicting-directives', `v-${first.known}`, `v-${second.known}`)
  }
}
