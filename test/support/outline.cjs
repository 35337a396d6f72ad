// For the snapshots beside the stages.
const { parse } = require('@babel/parser')

/** The sample is the last statement of its source. */
function parseSample(source) {
  const { program } = parse(source, { sourceType: 'module', plugins: ['jsx'] })
  return { program, site: program.body.at(-1).expression }
}

const isSyntax = (value) => typeof value?.type === 'string' && !('constness' in value)
const isEmpty = (value) => value === undefined || value === false || (Array.isArray(value) && value.length === 0)
const isLeaf = (value) => typeof value !== 'object' || value === null || isSyntax(value)

/** An indented tree, with the user's code as it is written. The fields in `hidden`, and empty ones, are left out. */
function outline(root, source, hidden) {
  function show(value) {
    if (!isSyntax(value)) return JSON.stringify(value)
    return `\`${value.start === undefined ? (value.name ?? value.value ?? value.type) : source.slice(value.start, value.end)}\``
  }

  function lines(label, node) {
    if (isLeaf(node)) return [label + show(node)]
    if (Array.isArray(node)) return node.flatMap((item) => (item === undefined ? [] : lines(label, item)))
    const { kind, constness, ...others } = node
    const fields = Object.entries(others).filter(([name, value]) => !hidden.includes(name) && !isEmpty(value))
    const leaves = fields.filter(([, value]) => isLeaf(value)).map(([name, value]) => `${name}=${show(value)}`)
    const head = [kind, constness && `(${constness})`, ...leaves].filter(Boolean).join(' ')
    const inner = fields.filter(([, value]) => !isLeaf(value)).flatMap(([name, value]) => lines(`${name}: `, value))
    return [(label + head).trimEnd(), ...inner.map((line) => `  ${line}`)]
  }

  return [source, '', ...lines('', root)].join('\n')
}

module.exports = { outline, parseSample }
