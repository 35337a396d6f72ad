// Reads the behaviour cases from their files. test/cases/README.md describes the format.
const { readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const generated = require('../cases/generated.cjs')

const FOLDER = path.join(__dirname, '../cases')
const SPEC_START = /^export const spec =/m
const MARKUP_FIELDS = ['template', 'html']
const FIELDS = [
  ...['name', 'vue', 'options', 'variants', 'twice', 'before', 'after'],
  ...['template', 'data', 'steps', 'html', 'log', 'error', 'line'],
]

function evaluateSpec(text) {
  const spec = new Function(`return (${text})`)()
  if (!spec.name) throw new Error('the spec has no name')
  // A misspelt field would leave a case that passes without checking what its author meant.
  const unknown = Object.keys(spec).find((field) => !FIELDS.includes(field))
  if (unknown) throw new Error(`the spec has an unknown field, \`${unknown}\``)
  for (const field of MARKUP_FIELDS) if (field in spec) spec[field] = spec[field].replace(/\r?\n */g, '')
  return spec
}

/** The file's case, once for each of its variants. */
function readCase(folder, file) {
  // The spec is cut off, so that the compiler under test neither sees nor changes it.
  const [source, specText] = readFileSync(path.join(folder, file), 'utf8').split(SPEC_START)
  try {
    if (!specText) throw new Error('the file must end with `export const spec = { ... }`')
    const { variants = [{}], ...spec } = evaluateSpec(specText)
    const group = path.dirname(file)
    return variants.map((variant) => ({ group, source, ts: file.endsWith('.tsx'), ...spec, ...variant }))
  } catch (cause) {
    throw new Error(`${path.join(folder, file)}: ${cause.message}`, { cause })
  }
}

function readFolder(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.(js|[jt]sx)$/.test(file))
  return files.sort().flatMap((file) => readCase(folder, file))
}

const readCases = () => [...readFolder(FOLDER), ...generated]

module.exports = { readCases, readFolder }
