import type { Analysis } from '../analyze/index.js'
import { collectInto, type Diagnostic } from '../diagnostics.js'
import type { Child, Markup } from '../ir/index.js'
import { forEachNode, writtenAs } from '../ir/visit.js'
import { checkConditional } from './condition.js'
import { checkContent, checkObjectChild } from './content.js'
import { checkDirectiveNames } from './directive-name.js'
import { checkDirectives } from './directive.js'
import { checkEventNames } from './event-name.js'
import { withoutThis } from './example.js'
import { checkListeners } from './listener.js'
import { checkModels } from './model.js'
import { checkProps } from './props.js'
import { checkReactAttributes } from './react-attribute.js'
import type { Context, Rule } from './rule.js'
import { checkSlotAttributes } from './slot-attribute.js'
import { checkBareTemplate, checkGroup, checkTag } from './tag.js'
import { checkVapor } from './vapor.js'
import { checkVnodeData } from './vnode-data.js'

const ELEMENT_RULES: readonly Rule[] = [
  checkTag,
  checkBareTemplate,
  checkDirectives,
  checkDirectiveNames,
  checkContent,
  checkObjectChild,
  checkModels,
  checkListeners,
  checkEventNames,
  checkVnodeData,
  checkProps,
  checkVapor,
  checkReactAttributes,
  checkSlotAttributes,
]

function checkNode(node: Child, rules: readonly Rule[], context: Context): void {
  if (node.kind === 'conditional') checkConditional(node, context)
  if (node.kind === 'fragment') checkGroup(node, context)
  const element = writtenAs(node)
  if (element) for (const rule of rules) rule(element, context)
}

/** `more` is the rules of features. */
export function check(
  markups: readonly Markup[],
  analysis: Analysis,
  more: readonly Rule[],
  found: Diagnostic[],
): void {
  const { settings, tree } = analysis
  const rules = [...ELEMENT_RULES, ...more]
  const report = collectInto(found)
  const warn = collectInto(found, 'warning')
  for (const { jsx, root } of markups) {
    const fit = (example: string): string => (analysis.hasThis(jsx) ? example : withoutThis(example))
    const context: Context = { settings, tree, around: analysis.around(jsx), report, warn, fit }
    forEachNode(root, (node) => checkNode(node, rules, context))
  }
}
