// One app on each step of the way that docs/moving-to-vue3.md describes. It must behave on each as it does on Vue 2.7.
const { readFileSync } = require('node:fs')
const path = require('node:path')
const { inFolder } = require('./support/command.cjs')
const { compile } = require('./support/compile.cjs')
const { compileOfficially } = require('./support/official-plugin.cjs')
const { createStage } = require('./support/stage.cjs')

const SOURCE = readFileSync(path.join(__dirname, 'fixtures/moving-app/App.jsx'), 'utf8')
const STEPS = [
  ['click', 'h2'],
  ['type', 'input', 'ash'],
  ['fire', 'form', 'submit'],
  ['click', 'li:last-child'],
  ['click', 'p'],
  ['click', 'h2'],
]

const vue2Syntax = (source) => compile(source, { options: { vue: 3, vue2Syntax: true } })

async function play(stage, code) {
  const { frames, warnings } = await stage.play((fixtures) => stage.evaluate(code, { fixtures }).default, STEPS)
  // Those are what the compatibility build is for.
  return { frames, warnings: warnings.filter((warning) => !warning.includes('(deprecation ')) }
}

let wanted, migrated, left
beforeAll(async () => {
  wanted = await play(createStage('vue'), compile(SOURCE, { options: { vue: 2, vue2Syntax: true } }))
  inFolder({ 'App.jsx': SOURCE }, ({ findings, read }) => {
    left = findings('migrate', '--write')
    migrated = read('App.jsx')
  })
})

test('on Vue 2.7, the app does what its steps ask', () => {
  expect(wanted.warnings).toEqual([])
  expect(wanted.frames.at(-1).log).toEqual(['prevented', 'ash', 'click'])
  expect(wanted.frames[3].html).toContain('<li data-row="ash"><b>ash</b></li>')
})

test('nothing in it is reported as not carrying over', () => {
  expect(inFolder({ 'App.jsx': SOURCE }, ({ findings }) => findings('check', '--to', 'vue3'))).toEqual([])
})

describe.each([
  ['as it starts', { MODE: 2 }],
  ['with the render functions of Vue 3', { MODE: 2, RENDER_FUNCTION: false }],
  ['with everything turned off', { MODE: 3 }],
])('on @vue/compat, %s', (_, config) => {
  test('the source is unchanged', async () => {
    const stage = createStage('@vue/compat')
    stage.Vue.configureCompat({ RENDER_FUNCTION: true, ...config })
    expect(await play(stage, vue2Syntax(SOURCE))).toEqual(wanted)
  })
})

describe('on Vue 3', () => {
  const stage = createStage('vue3')

  test('the source is unchanged', async () => expect(await play(stage, vue2Syntax(SOURCE))).toEqual(wanted))

  test('`hewn migrate` has rewritten it, and the option is still on', async () => {
    expect(migrated).not.toMatch(/nativeOn|domProps|scopedSlots|slot=|vOn|attrs|on-/)
    expect(await play(stage, vue2Syntax(migrated))).toEqual(wanted)
  })

  test('nothing is left, and the option is off', async () => {
    expect(left).toEqual([])
    expect(await play(stage, compile(migrated, { options: { vue: 3 } }))).toEqual(wanted)
    expect(await play(stage, compileOfficially(migrated))).toEqual(wanted)
  })
})

test('on @vue/compat, a native listener hears the root of a component that emits the same event', async () => {
  const stage = createStage('@vue/compat')
  stage.Vue.configureCompat({ MODE: 2 })
  const code = vue2Syntax(`import { log } from 'fixtures'
    const A = { render() { return <p onClick={() => this.$emit('click', 'emitted')} /> } }
    export default { render: () => <A onClick={log} nativeOnClick={log} /> }`)
  const { frames } = await stage.play((fixtures) => stage.evaluate(code, { fixtures }).default, [['click', 'p']])
  expect(frames.at(-1).log).toEqual(['emitted', 'click'])
})
