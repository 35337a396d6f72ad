// Which directive an attribute is.
import { DIRECTIVES, hyphenate } from '@hewn/language'
import type { Element } from '@hewn/compiler-core/ir/index'
import { isDirective, type WrittenDirective } from '@hewn/compiler-core/lower/written'
import type { Context } from './messages.js'
import { wasListener, wasModel } from './names.js'

/** The preset made a word of each run of digits, and dropped what is no letter. */
function oldName(attribute: string): string {
  const words = hyphenate(attribute.split(/[_:]/)[0].slice(1)).match(/\d+|\p{L}+/gu)
  return words?.join('-') ?? ''
}

function compareCustom(written: WrittenDirective, { settings, report }: Context): void {
  const { source, name, directive } = written
  if (wasModel(written, settings)) return report(source, 'model-prefix', name, directive.name)
  const before = oldName(name)
  if (before !== directive.name) report(source, 'directive-name', name, before, directive.name)
  else if (/_.*:/.test(name)) report(source, 'argument-after-modifier', name)
}

function compareDirective(written: WrittenDirective, context: Context): void {
  const { source, name, known, directive, value } = written
  const { settings, report } = context
  if (!known) return compareCustom(written, context)
  if (DIRECTIVES[known].isTemplateOnly || wasModel(written, settings)) return
  if (known === 'model' && directive.argument) report(source, 'model-sync', name, directive.argument)
  else if (!wasListener(written)) report(source, 'built-in-directive', name)
  else if (!value && directive.modifiers.length > 0) report(source, 'new-syntax', '`vOn` with no handler')
}

export function compareDirectives({ written }: Element, context: Context): void {
  for (const one of written.filter(isDirective)) compareDirective(one, context)
}
