// Code that a released Hewn compiled, on today's runtime. The files are that release's output, and are never updated.
const { readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { casesFor, check } = require('./support/check.cjs')
const { toCommonJs } = require('./support/compile.cjs')
const { readFolder } = require('./support/read-cases.cjs')
const { createStage } = require('./support/stage.cjs')

const RELEASES = path.join(__dirname, 'fixtures/released')

describe.each(readdirSync(RELEASES))('compiled by %s', (release) => {
  const read = (file) => readFileSync(path.join(RELEASES, release, file), 'utf8')
  const samples = readFolder(path.join(RELEASES, release))
  const helpers = Object.entries(JSON.parse(read('exports.json')))

  test('the samples use every helper', () => {
    const code = [
      ...samples.map(({ source }) => source),
      read('hot/vue2-before.mjs'),
      read('hot/vue3-before.mjs'),
    ].join()
    expect(helpers.flatMap(([, names]) => names).filter((name) => !code.includes(`${name} as _`))).toEqual([])
  })

  describe.each(['vue', 'vue26', 'vue3'])('on %s', (vue) => {
    const stage = createStage(vue)

    test.each(casesFor(stage, samples))('$name', (sample) => check(stage, sample, toCommonJs))

    test('a hot module replaces its component', async () => {
      const hot = { accept() {}, invalidate() {} }
      const run = (version) =>
        stage.evaluate(`module.hot = require('hot');${toCommonJs(read(`hot/vue${stage.major}-${version}.mjs`))}`, {
          hot,
        })
      const root = () => ({
        components: { Child: run('before').default },
        methods: { run },
        template: '<p><Child /></p>',
      })
      const { frames } = await stage.play(root, [['call', 'run', 'after'], ['settle']])
      expect([frames[0].html, frames.at(-1).html]).toEqual(['<p><b>before</b></p>', '<p><b>after</b></p>'])
    })
  })

  test.each(['@hewn/babel-preset-jsx', '@hewn/babel-plugin-transform-vue-jsx', '@hewn/vue-jsx'])(
    '%s still exports each helper',
    (name) => {
      const { load } = createStage('vue3')
      for (const [entry, names] of helpers)
        expect(Object.keys(load(`${name}/${entry}`))).toEqual(expect.arrayContaining(names))
    },
  )
})
