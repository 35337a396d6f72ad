// A page that runs with Vue's own plugin builds with Hewn. A sure mistake in it gets one warning.
const { buildSync } = require('esbuild')
const { findingsOfEach } = require('./support/command.cjs')
const { outcomesOf } = require('./support/from/oracle.cjs')
const { readSamples, view } = require('./support/from/sample.cjs')
const { bothHosts } = require('./support/hosts.cjs')
const { createStage } = require('./support/stage.cjs')

const CONSTANT = { body: 'const cart = { sum: 5 }' }
/** The app has a directive of a name that Hewn builds in. */
const withOwn = (name, jsx) => view(jsx, { members: `directives: { ${name}: (_, { value }) => log('own', value) },` })

const SHARED = {
  'model-never-assigned': [
    view('<Probe vModel={cart} />', CONSTANT),
    view('<Card vModel={Probe} />'),
    '<Probe vModel={undefined} />',
  ],
  'missing-value': [
    withOwn('if', '<b v-if="admin" />'),
    view('<p><b v-if="admin" /><i v-else /></p>', { members: 'directives: { if: () => {}, else: () => {} },' }),
    withOwn('memo', '<b v-memo={1} />'),
    withOwn('bind', '<b v-bind="x" />'),
  ],
  'unexpected-value': [withOwn('once', '<b v-once={this.n}>{this.n}</b>')],
  'unexpected-suffix': [withOwn('once', '<b v-once_slow={true}>{this.n}</b>'), withOwn('on', '<b vOn_stop={1} />')],
}

const MISTAKES = {
  '@vue/babel-preset-jsx': SHARED,
  '@vue/babel-plugin-jsx': {
    ...SHARED,
    'model-never-assigned': [...SHARED['model-never-assigned'], view('<Probe v-model:open={cart} />', CONSTANT)],
    'missing-value': [
      ...SHARED['missing-value'],
      '<Card v-slots>a</Card>',
      '<Probe onClick_stop="x" />',
      withOwn('on', '<b vOn:click="go" />'),
    ],
    'unexpected-suffix': [...SHARED['unexpected-suffix'], '<b v-html_safe={this.text} />', '<b v-text:x={this.n} />'],
    'model-no-control': [
      '<p v-model={this.text}>x</p>',
      '<div v-model={[this.text, "value"]}><b /></div>',
      view('<div v-model:value_upper_direct={cart} />', CONSTANT),
    ],
    'conflicting-directives': ['<b v-html={this.text} v-text={this.n} />'],
    'content-with-children': ['<b v-html={this.text}>{this.n}</b>', '<Card v-html={this.text}>a</Card>'],
  },
}

describe.each(Object.entries(MISTAKES))('from %s', (plugin, table) => {
  const samples = readSamples(table)
  let findings
  beforeAll(() => {
    const sources = samples.map(({ source }) => source)
    findings = findingsOfEach(sources, ['check', '--from', plugin])
  })

  test.each(samples)('$code: $name', async (sample) => {
    expect(findings[samples.indexOf(sample)]).toMatchObject([{ severity: 'warning', code: sample.code }])
    const { before, now } = await outcomesOf(plugin, sample)
    expect(before).not.toHaveProperty('failure')
    expect(now).toEqual(before)
  })
})

test('the advice for v-models on an element names v-model', () => {
  const compile = () => bothHosts.transform('<input v-models={[[a.b]]} />', { options: { vue: 3 } })
  expect(compile).toThrow('v-models works only on a component. On <input>, write v-model')
})

describe.each(['vue', 'vue3'])('on %s, a constant model', (vue) => {
  const stage = createStage(vue)
  const options = { vue: stage.major }

  test.each(['<input disabled vModel={name} />', '<Probe vModel={name} />'])('is bundled: %s', (jsx) => {
    const { code } = bothHosts.transform(`const name = 'a'\nexport default () => ${jsx}`, { options })
    const { outputFiles } = buildSync({
      stdin: { contents: code },
      bundle: true,
      external: ['vue', '@hewn/*'],
      write: false,
    })
    expect(outputFiles[0].text).toContain('name')
  })

  test('throws if the component does assign it', async () => {
    const source = `const cart = 1\nexport default { errorCaptured: (error) => (log(error.message), false), render: () => <Probe vModel={cart} /> }`
    const code = bothHosts.compile(`import { log } from 'fixtures'\n${source}`, { options })
    const steps = [['emit', stage.major === 2 ? 'input' : 'update:modelValue', 2]]
    const { frames } = await stage.play((fixtures) => stage.evaluate(code, { fixtures }).default, steps)
    expect(frames.at(-1).log).toEqual([expect.stringMatching(/read only property 'cart'/)])
  })
})
