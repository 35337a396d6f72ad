// The text host gives the program that the Babel host does, with the same errors and warnings.
const { settingsOf } = require('./support/check.cjs')
const { moduleRendering } = require('./support/define.cjs')
const { expectSameOutcome } = require('./support/hosts.cjs')
const { scriptsOf, VUE2_LIBRARIES, vuetifySources } = require('./support/libraries.cjs')
const { readCases } = require('./support/read-cases.cjs')

const BUILDS = [
  { vue: 2, optimize: true },
  { vue: 3, optimize: true, vue2Syntax: true },
  // Under `hmr`, Babel also keeps JSX in its place, for a production build. `behaviour.test.js` runs both.
  { vue: 3, ssrModule: 'case' },
]

describe.each(BUILDS)('with %j', (options) => {
  test('on every behaviour case, whichever Vue it was written for', () => {
    for (const one of readCases().filter(({ error, options }) => !(error && options))) {
      const settings = settingsOf({ ts: one.ts, options: one.options }, { major: options.vue }, options)
      expectSameOutcome(one.source ?? moduleRendering(one.jsx), settings)
    }
  })
})

test.each(Object.keys(VUE2_LIBRARIES))('on every file of %s', (name) => {
  const scripts = scriptsOf(VUE2_LIBRARIES[name]).filter(({ code }) => code.includes('<'))
  expect(scripts.length).toBeGreaterThan(10)
  for (const { code } of scripts) expectSameOutcome(code, { options: { vue: 2, optimize: true } })
})

test('on every TSX file of Vuetify', () => {
  for (const source of vuetifySources().values()) expectSameOutcome(source, { ts: true, options: { vue: 3 } })
})
