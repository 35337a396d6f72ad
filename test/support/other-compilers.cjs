// Compilers that know no Vue, set to use the automatic runtime. Each gives CommonJS.
const swc = require('@swc/core')
const esbuild = require('esbuild')
const ts = require('typescript')

const importSource = '@hewn/vue-jsx'

module.exports = {
  tsc: (source, { dev } = {}) =>
    ts.transpileModule(source, {
      fileName: 'case.tsx',
      compilerOptions: {
        jsx: dev ? 'react-jsxdev' : 'react-jsx',
        jsxImportSource: importSource,
        module: 'commonjs',
        target: 'es2022',
      },
    }).outputText,
  esbuild: (source, { dev } = {}) =>
    esbuild.transformSync(source, {
      loader: 'tsx',
      format: 'cjs',
      jsx: 'automatic',
      jsxDev: !!dev,
      jsxImportSource: importSource,
    }).code,
  swc: (source, { dev } = {}) =>
    swc.transformSync(source, {
      swcrc: false,
      module: { type: 'commonjs' },
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', tsx: true },
        transform: { react: { runtime: 'automatic', importSource, development: !!dev, throwIfNamespace: false } },
      },
    }).code,
}
