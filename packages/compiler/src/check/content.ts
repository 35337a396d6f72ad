import { isBlank } from '../ir/queries.js'
import { isContent } from './directive.js'
import type { Rule } from './rule.js'

export const checkContent: Rule = ({ written, children }, { report }) => {
  const content = written.find(isContent)
  if (content && !children.every(isBlank)) report(content.source, 'content-with-children', `v-${content.known}`)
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
