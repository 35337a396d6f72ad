// The text host, dressed as a Babel build, so that one test can run through both.
const path = require('node:path')
const { codeFrameColumns } = require('@babel/code-frame')
const babel = require('@babel/core')
const { transform } = require('@hewn/compiler')
const { optionsOf } = require('./compile.cjs')

const runtimeModule = '@hewn/babel-preset-jsx/runtime'

function refusal(source, filename, errors) {
  const [{ code, message, loc }] = errors
  const frame = codeFrameColumns(source, { start: { line: loc.start.line, column: loc.start.column + 1 } })
  return Object.assign(new SyntaxError(`${filename}: ${message}\n${frame}`), { code, loc: loc.start, errors })
}

/** Other presets run afterwards, as a bundler's own transform would. */
function transformText(source, { options = {}, ts, before = [], after = [], ...rest } = {}) {
  const filename = rest.filename ?? path.resolve(ts ? 'case.tsx' : 'case.jsx')
  const { code, diagnostics } = transform(source, { filename, runtimeModule, ...options })
  const [errors, warnings] = ['error', 'warning'].map((kind) => diagnostics.filter(({ severity }) => severity === kind))
  if (errors.length > 0) throw refusal(source, filename, errors)
  const presets = [...before, ...after, ...(ts ? ['@babel/preset-typescript'] : [])].map((name) => [
    name,
    optionsOf(name),
  ])
  const lower = () => babel.transformSync(code, { configFile: false, targets: 'ie 11', filename, presets }).code
  return { code: presets.length > 0 ? lower() : code, metadata: { hewn: { warnings } } }
}

module.exports = { transformText }
