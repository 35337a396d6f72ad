import type { Analysis } from '../analyze/index.js'
import { collectInto, type Diagnostic } from '../diagnostics.js'
import type { Child, Markup } from '../ir/index.js'
import { forEachNode, writtenAs } from '../ir/visit.js'
import type { Settings } from '../options.js'
import { checkConditional } from './condition.js'
import { checkContent, checkObjectChild } from './content.js'
import { checkDirectives } from './directive.js'
import { checkEventNames } from './event-name.js'
import { withoutThis } from './example.js'
import { checkLegacyElement } from '../features/vue2-syntax/check-element.js'
import { checkListeners } from './listener.js'
import { checkModels } from './model.js'
import { checkProps } from './props.js'
import type { Context, Rule } from './rule.js'
import { checkBareTemplate, checkGroup, checkTag } from './tag.js'
import { checkVnodeData } from './vnode-data.js'

const ELEMENT_RULES: readonly Rule[] = [
  checkTag,
  checkBareTemplate,
  checkDirectives,
  checkContent,
  checkObjectChild,
  checkModels,
  checkListeners,
  checkEventNames,
  checkVnodeData,
  checkProps,
  checkLegacyElement,
]

function checkNode(node: Child, context: Context): void {
  if (node.kind === 'conditional') checkConditional(node, context)
  if (node.kind === 'fragment') checkGroup(node, context)
  const element = writtenAs(node)
  if (element) for (const rule of ELEMENT_RULES) rule(element, context)
}

export function check(markups: readonly Markup[], analysis: Analysis, settings: Settings, found: Diagnostic[]): void {
  const report = collectInto(found)
  const warn = collectInto(found, 'warning')
  for (const { jsx, root } of markups) {
    const fit = (example: string): string => (analysis.hasThis(jsx) ? example : withoutThis(example))
    const context: Context = { settings, around: analysis.around(jsx), report, warn, fit }
    forEachNode(root, (node) => checkNode(node, context))
  }
}
