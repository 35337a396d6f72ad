// What `vue2Syntax` gives a meaning to.
import { hasVue2Spelling } from '@hewn/compiler-core/analyze/data-groups'
import type { Element } from '@hewn/compiler-core/ir/index'
import type { Context, ScriptContext } from './messages.js'

export function compareSpellings(element: Element, { settings, report }: Context): void {
  for (const one of settings.dialect === 'mixed' ? element.attributes : []) {
    if (one.kind === 'plain' && hasVue2Spelling({ ...element, attributes: [one] }))
      report(one.source, 'vue2-spelling', `\`${one.name}\``)
  }
}

export function compareFunctionals({ survey, report }: ScriptContext): void {
  for (const { arrow } of survey.components) report(arrow, 'vue2-spelling', 'A capitalised or default-exported arrow')
}
