// Each case on each Vue. One test compiles it in every way, and mounts each different result.
const { parse } = require('@babel/parser')
const swc = require('@swc/core')
const memoize = require('lodash/memoize')
const { casesFor, createCheck, settingsOf } = require('./support/check.cjs')
const babel = require('./support/compile.cjs')
const { isQuickRun, vuesToRun } = require('./support/quick.cjs')
const scopeAudit = require('./support/scope-audit.cjs')
const { createStage } = require('./support/stage.cjs')
const { transformText } = require('./support/text-host.cjs')

const toCommonJs = memoize((code) => {
  // This proves that the output is plain JavaScript. SWC is far faster than Babel, but lets a name be declared twice.
  parse(code, { sourceType: 'module' })
  return swc.transformSync(code, { swcrc: false, module: { type: 'commonjs' }, jsc: { target: 'esnext' } }).code
})

const withCode = (_, value) => (typeof value === 'function' || value instanceof RegExp ? String(value) : value)

/** Vue 2.6 and 2.7 get the same code, and so do both values of `optimize` in a case that sets it. */
const compilerOf = (transform, more) =>
  memoize(
    (source, settings) => toCommonJs(transform(source, { ...settings, ...more }).code),
    (source, settings) => JSON.stringify(settings, withCode) + source,
  )

/** Each mount is another module to hot reload, which lifts its JSX. */
const hot = (transform) =>
  compilerOf((source, settings) => {
    const { code } = transform(source, { ...settings, options: { ...settings.options, hmr: 'webpack' } })
    return { code: `module.id = Math.random(); module.hot = { accept() {}, dispose() {} };${code}` }
  })
const isForHot = (one, vue) => vue !== 'vue26' && !one.error
globalThis.__webpack_require__ = { c: {} }

const hasNoPresets = ({ before, after }) => !before && !after

// With no other plugin, Hewn compiles a file at once. Beside one, it follows Babel's traversal.
const BUILDS = [
  { name: 'with Babel', compile: compilerOf(babel.transform), isQuick: true },
  { name: 'with the text transform', compile: compilerOf(transformText), isQuick: true },
  {
    name: 'beside a plugin that reads the scope',
    compile: compilerOf(babel.transform, { plugins: [scopeAudit] }),
    suits: (one, vue) => vue !== 'vue26' && hasNoPresets(one) && !one.ts,
  },
  { name: 'under hot reload, with Babel', compile: hot(babel.transform), suits: isForHot },
  { name: 'under hot reload, with the text transform', compile: hot(transformText), suits: isForHot },
  {
    name: 'as ES5',
    compile: compilerOf(babel.transform, { after: ['@babel/preset-env'] }),
    suits: (one, vue) => vue !== 'vue26' && hasNoPresets(one),
  },
].filter(({ isQuick }) => isQuick || !isQuickRun)

describe.each(vuesToRun('vue', 'vue26', 'vue3'))('on %s', (vue) => {
  const stage = createStage(vue)
  test.each(casesFor(stage))('$group: $name', async (one) => {
    const check = await createCheck(stage, one)
    for (const { name, compile } of BUILDS.filter(({ suits = () => true }) => suits(one, vue))) {
      for (const optimize of [false, true]) {
        await check((source) => compile(source, settingsOf(one, stage, { optimize }))).catch((cause) => {
          throw new Error(`Failed ${name}, with optimize: ${optimize}`, { cause })
        })
      }
    }
  })
})
