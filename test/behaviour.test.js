const { casesFor, check, settingsOf } = require('./support/check.cjs')
const { compile } = require('./support/compile.cjs')
const { textHost } = require('./support/hosts.cjs')
const scopeAudit = require('./support/scope-audit.cjs')
const { createStage } = require('./support/stage.cjs')

// With no other plugin, Hewn compiles a file at once. Beside one, it follows Babel's traversal.
const withBabel = (more) => (source, settings) => compile(source, { ...settings, ...more(settings) })
const BUILDS = {
  alone: compile,
  'beside a plugin that reads the scope': withBabel(({ ts, before, after }) =>
    ts || before || after ? {} : { plugins: [scopeAudit] },
  ),
  'as ES5': withBabel(({ before, after }) => (before || after ? {} : { after: ['@babel/preset-env'] })),
  'on the text host': textHost.compile,
}

describe.each([
  ['vue', 'alone'],
  ['vue26', 'alone'],
  ['vue3', 'alone'],
  ['vue', 'beside a plugin that reads the scope'],
  ['vue3', 'beside a plugin that reads the scope'],
  ['vue', 'as ES5'],
  ['vue3', 'as ES5'],
  ['vue', 'on the text host'],
  ['vue26', 'on the text host'],
  ['vue3', 'on the text host'],
])('on %s, %s', (vue, build) => {
  const stage = createStage(vue)
  describe.each([false, true])('with optimize: %s', (optimize) => {
    test.each(casesFor(stage))('$group: $name', (one) =>
      check(stage, one, (source) => BUILDS[build](source, settingsOf(one, stage, { optimize }))),
    )
  })
})
