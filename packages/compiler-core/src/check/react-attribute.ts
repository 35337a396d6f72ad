import type { Rule } from './rule.js'

const VUE_NAMES = new Map([
  ['className', 'class'],
  ['htmlFor', 'for'],
])

/** A component or a custom element may have a prop of such a name. */
export const checkReactAttributes: Rule = ({ tag, written }, { report }) => {
  if (tag.kind !== 'native') return
  for (const { source, name } of written) {
    const inVue = VUE_NAMES.get(name)
    if (inVue) report(source.name, 'react-attribute', name, inVue)
  }
}
