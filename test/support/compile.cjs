const babel = require('@babel/core')

const PRESET = '@hewn/babel-preset-jsx'
const COMMON = { babelrc: false, configFile: false, highlightCode: false }

/** Compiles with these Babel packages. The end-to-end tests pass those of Babel 8. */
function createCompiler(core, resolve) {
  /** Babel's result. Warnings are in its metadata, and are not printed. */
  function transform(source, { options = {}, ts, twice, before = [], after = [], preset = PRESET, ...rest } = {}) {
    const ours = (twice ? ['first', 'second'] : ['only']).map((name) => [resolve(preset), options, name])
    const other = (name) => [resolve(name), name.endsWith('env') ? { modules: false } : {}]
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

module.exports = { createCompiler, ...createCompiler(babel, require.resolve) }
