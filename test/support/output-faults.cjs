// Finds faults in compiled code without running it, whichever helpers and variable names the compiler chose.
const { parse } = require('@babel/parser')
const traverse = require('@babel/traverse').default
const globals = require('globals')

const ALWAYS_DEFINED = [...Object.keys(globals.es2015), 'arguments']

// These stand for their children, or for the value of `is`, so their name need not reach a vnode.
const STRUCTURAL_TAGS = ['template', 'component']

/** `"div"`, `Card` and `ui.Card` give `div`, `Card` and `Card`, as a tag or as an expression. */
function nameOf(node) {
  if (node.type === 'StringLiteral') return node.value
  if (node.type === 'JSXNamespacedName') return `${node.namespace.name}:${node.name.name}`
  return node.property ? nameOf(node.property) : node.name
}

/** With `optimize`, a component is one of a list of values. */
const itemsOf = (node) => node.elements?.filter(Boolean) ?? node

function survey(code, plugins) {
  const found = { freeVariables: [], tags: [], callArguments: [] }
  traverse(parse(code, { sourceType: 'module', plugins }), {
    Program: ({ scope }) => void found.freeVariables.push(...Object.keys(scope.globals)),
    JSXOpeningElement: ({ node }) => void found.tags.push(nameOf(node.name)),
    CallExpression: ({ node }) => void found.callArguments.push(...node.arguments.flatMap(itemsOf).map(nameOf)),
  })
  return found
}

const surveySource = (source, ts) => survey(source, ts ? ['jsx', 'typescript'] : ['jsx'])
const count = (names, name) => names.filter((other) => other === name).length

/**
 * One sentence for each variable that `output` leaves undeclared and `source` does not, and for each tag that fewer
 * calls take than `source` has elements. It throws if `output` is not plain JavaScript.
 */
function outputFaults(source, output, { ts, provided = [] } = {}) {
  const before = surveySource(source, ts)
  const after = survey(output, [])
  const known = [...ALWAYS_DEFINED, ...provided, ...before.freeVariables]
  const undeclared = after.freeVariables.filter((name) => !known.includes(name))

  // The source's own calls, such as `emit('input')`, must not pass for an element.
  const newCallsWith = (tag) => count(after.callArguments, tag) - count(before.callArguments, tag)
  const lost = [...new Set(before.tags)].filter(
    (tag) => !STRUCTURAL_TAGS.includes(tag) && newCallsWith(tag) < count(before.tags, tag),
  )
  return [...undeclared.map((name) => `\`${name}\` is not declared`), ...lost.map((tag) => `a <${tag}> has no call`)]
}

module.exports = { outputFaults, surveySource }
