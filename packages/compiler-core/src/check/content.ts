import { isBlank } from '../ir/queries.js'
import { isContent } from '../lower/content.js'
import type { Rule } from './rule.js'

export const checkContent: Rule = ({ tag, written, children }, { report, warn }) => {
  const content = written.find(isContent)
  const shown = children.filter((child) => !isBlank(child))
  if (!content || shown.length === 0) return
  // An expression may give nothing, and a component may do with its children as it likes.
  const isSurelyLost = tag.kind === 'native' && shown.some(({ kind }) => kind !== 'hole')
  ;(isSurelyLost ? report : warn)(content.source, 'content-with-children', `v-${content.known}`)
}

/** `<p>{{ name }}</p>` is a template habit: in JSX it is an object. */
export const checkObjectChild: Rule = ({ tag, children }, { report }) => {
  if (tag.kind !== 'native') return
  for (const child of children) {
    const value = child.kind === 'hole' ? child.value.node : undefined
    const isShorthand =
      value?.type === 'ObjectExpression' && value.properties.some((one) => 'shorthand' in one && one.shorthand)
    if (isShorthand) report(child.source, 'object-child')
  }
}
