// Edits to the JSX of a file, such as people make. None changes a text that the tour of an app looks for.
const { parse } = require('@babel/parser')
const { traverseFast } = require('@babel/types')

const CONTAINERS = /^(div|section|header|form|nav|li|label|h1|h2|span|a|strong)$/

const nameOf = ({ openingElement: { name } }) => name.name ?? ''
const takesAttributes = (element) => !/^(transition|keep-?alive|suspense|router-?view|template)$/i.test(nameOf(element))
const isContainer = (element) => !!element.closingElement && CONTAINERS.test(nameOf(element))

const append = (text) => ({ suits: isContainer, at: (element) => element.closingElement.start, text })
const attribute = (text) => ({ suits: takesAttributes, at: (element) => element.openingElement.name.end, text })

const KINDS = [
  attribute((n) => ` data-edit${n}="${n}"`),
  attribute((n) => ` data-edit${n}={[${n}].length}`),
  append((n) => `<i data-edit${n} />`),
  append((n) => `{[1, 2].map((key) => <u key={key} data-edit${n}={key} />)}`),
  append((n) => `<s v-if={${n} % 2} data-edit${n} /><b v-else data-edit${n} />`),
]

/** `pick` chooses from a list. `n` tells this edit from all others. */
function editJsx(source, pick, n) {
  const elements = []
  const file = parse(source, { sourceType: 'module', plugins: ['jsx', 'typescript'] })
  traverseFast(file, (node) => node.type === 'JSXElement' && elements.push(node))
  const kind = pick(KINDS.filter(({ suits }) => elements.some(suits)))
  const at = kind.at(pick(elements.filter(kind.suits)))
  return source.slice(0, at) + kind.text(n) + source.slice(at)
}

module.exports = { editJsx }
