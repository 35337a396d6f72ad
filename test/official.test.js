// Hewn against `@vue/babel-plugin-jsx`, on random JSX that mixes that plugin's forms.
const fc = require('fast-check')
const { toCommonJs } = require('./support/compile.cjs')
const { transform } = require('./support/hosts.cjs').bothHosts
const { jsx, moduleOf } = require('./support/official-jsx.cjs')
const { compileOfficially, stage } = require('./support/official-plugin.cjs')

const STEPS = [
  ['clickAll'],
  ['assign', { s: 'c', n: 2, on: false, list: ['b'] }],
  ['typeAll', ' 5 '],
  ['clickAll'],
  ['assign', { t: 'd', on: true }],
  ['refs'],
]

const play = (code) => stage.play((fixtures) => stage.evaluate(code, { fixtures }).default, STEPS)

test.each([{}, { mergeProps: false }, { transformOn: true, enableObjectSlots: false }])(
  'with %j, the page, the data and the calls are the same',
  (given) => {
    const options = { enableObjectSlots: true, isCustomElement: (tag) => tag === 'my-element', ...given }
    return fc.assert(
      fc.asyncProperty(jsx(options), async (element) => {
        const source = moduleOf(element)
        const ours = transform(source, { options: { ...options, vue: 3 } })
        const optimized = transform(source, { options: { ...options, vue: 3, optimize: true } })
        const wanted = await play(compileOfficially(source, { options }))
        expect(await play(toCommonJs(ours.code))).toEqual(wanted)
        expect(await play(toCommonJs(optimized.code))).toEqual(wanted)
        expect(ours.code).not.toContain('@hewn')
      }),
      {
        seed: Number(process.env.SEED ?? 1),
        numRuns: 100 * Number(process.env.RUNS ?? 1),
        endOnFailure: !process.env.SHRINK,
      },
    )
  },
)
