const babel = require('@babel/core')
const memoize = require('lodash/memoize')
const { isSource } = require('./source.cjs')

const PRESET = '@hewn/babel-preset-jsx'
const COMMON = { babelrc: false, configFile: false, highlightCode: false }

// Babel sets a preset up again for each new object of options, and for `preset-env` that costs more than a case does.
const ENV_OPTIONS = { modules: false }
const optionsOf = (preset) => (preset.endsWith('env') ? ENV_OPTIONS : undefined)

/** Compiles with these Babel packages. The end-to-end tests pass those of Babel 8. */
function createCompiler(core, resolve) {
  /** Babel's result. Warnings are in its metadata, and are not printed. */
  function transform(source, { options = {}, ts, twice, before = [], after = [], preset = PRESET, ...rest } = {}) {
    const ours = (twice ? ['first', 'second'] : ['only']).map((name) => [resolve(preset), options, name])
    const other = (name) => [resolve(name), optionsOf(name)]
    return core.transformSync(source, {
      ...COMMON,
      targets: 'ie 11',
      filename: ts ? 'case.tsx' : 'case.jsx',
      caller: { name: 'test', showsHewnWarnings: true },
      presets: [...before.map(other), ...ours, ...after.map(other), ...(ts ? [other('@babel/preset-typescript')] : [])],
      ...rest,
    })
  }

  // This second parse also proves that the output is plain JavaScript.
  const toCommonJs = (code) =>
    core.transformSync(code, {
      ...COMMON,
      filename: 'case.js',
      plugins: [resolve('@babel/plugin-transform-modules-commonjs')],
    }).code

  return { transform, toCommonJs, compile: (source, settings) => toCommonJs(transform(source, settings).code) }
}

/** A preset or a plugin, for Babel's options. Babel refuses the path of a TypeScript file, so that is loaded here. */
function forBabel(name) {
  const file = require.resolve(name)
  return isSource(file) ? require(file) : file
}

module.exports = { createCompiler, forBabel, optionsOf, ...createCompiler(babel, memoize(forBabel)) }
