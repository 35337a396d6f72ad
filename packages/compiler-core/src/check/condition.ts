import { MAX_BRANCHES } from '../diagnostics.js'
import type { Conditional } from '../ir/index.js'
import type { Rule } from './rule.js'

export const checkConditional: Rule<Conditional> = ({ branches }, { report }) => {
  const [{ directive, source }] = branches
  if (directive !== 'if') report(source, 'else-without-if', `v-${directive}`)
  // Each branch is one more level of `?:` for Babel to recurse into.
  const excess = branches.at(MAX_BRANCHES)
  if (excess) report(excess.content.source, 'nesting-too-deep', 'Branches of v-if', MAX_BRANCHES)
}
