// Each case of Vue 3, with its render in a Vapor component, against the same render on vnodes.
const { casesFor, settingsOf } = require('./support/check.cjs')
const babel = require('./support/compile.cjs')
const { moduleRendering } = require('./support/define.cjs')
const { createStage } = require('./support/stage.cjs')
const { transformText } = require('./support/text-host.cjs')
const LEFT_OUT = require('./support/vapor/left-out.cjs')
const { definedWith, toDefinable } = require('./support/vapor/twins.cjs')

const stage = createStage('vapor')
const reasonOf = ({ name }) => Object.keys(LEFT_OUT).find((reason) => LEFT_OUT[reason].includes(name))

const cases = casesFor(stage)
  .filter(({ error, options }) => !error && !options?.vue2Syntax && !options?.pragma)
  // On the vnodes of this Vue, a leave that ends at once throws, also with `h`. `vapor.test.js` has the Vapor half.
  .filter(({ name }) => name !== 'a router shell')
  .map((one) => ({ ...one, source: toDefinable(one.source ?? moduleRendering(one.jsx), one.ts) }))

async function play(one, definer, transform) {
  const code = babel.toCommonJs(transform(definedWith(definer, one.source), settingsOf(one, stage)).code)
  const base = ({ log }) => ({ data: () => JSON.parse(JSON.stringify(one.data ?? {})), methods: { log } })
  const rootOf = (fixtures) => ({ ...(one.template && base(fixtures)), ...stage.evaluate(code, { fixtures }).default })
  return stage.play(rootOf, one.steps)
}

test.each(cases.filter((one) => !reasonOf(one)))('$group: $name', async (one) => {
  expect(one.source).toBeDefined()
  const wanted = await play(one, 'defineComponent', transformText)
  for (const transform of [transformText, babel.transform])
    expect(await play(one, 'defineVaporComponent', transform)).toEqual(wanted)
})

test.each(cases.filter((one) => one.source && reasonOf(one)))('is rightly left out: $name', async (one) => {
  const wanted = await play(one, 'defineComponent', transformText).catch(() => 'throws')
  expect(await play(one, 'defineVaporComponent', transformText).catch(({ message }) => message)).not.toEqual(wanted)
})
