const { casesFor, check, settingsOf } = require('./support/check.cjs')
const { compile } = require('./support/compile.cjs')
const scopeAudit = require('./support/scope-audit.cjs')
const { createStage } = require('./support/stage.cjs')

// With no other plugin, Hewn compiles a file at once. Beside one, it follows Babel's traversal.
const BUILDS = {
  alone: () => ({}),
  'beside a plugin that reads the scope': ({ ts, before, after }) =>
    ts || before || after ? {} : { plugins: [scopeAudit] },
  'as ES5': ({ before, after }) => (before || after ? {} : { after: ['@babel/preset-env'] }),
}

describe.each([
  ['vue', 'alone'],
  ['vue26', 'alone'],
  ['vue3', 'alone'],
  ['vue', 'beside a plugin that reads the scope'],
  ['vue3', 'beside a plugin that reads the scope'],
  ['vue', 'as ES5'],
  ['vue3', 'as ES5'],
])('on %s, %s', (vue, build) => {
  const stage = createStage(vue)
  describe.each([false, true])('with optimize: %s', (optimize) => {
    test.each(casesFor(stage))('$group: $name', (one) =>
      check(stage, one, (source) =>
        compile(source, { ...settingsOf(one, stage, { optimize }), ...BUILDS[build](one) }),
      ),
    )
  })
})
