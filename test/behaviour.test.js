const { casesFor, check, settingsOf } = require('./support/check.cjs')
const { compile } = require('./support/compile.cjs')
const { createStage } = require('./support/stage.cjs')

describe.each(['vue', 'vue26', 'vue3'])('on %s', (vue) => {
  const stage = createStage(vue)
  describe.each([false, true])('with optimize: %s', (optimize) => {
    test.each(casesFor(stage))('$group: $name', (one) =>
      check(stage, one, (source) => compile(source, settingsOf(one, stage, { optimize }))),
    )
  })
})
