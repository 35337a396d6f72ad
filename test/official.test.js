// Hewn against `@vue/babel-plugin-jsx`, on random JSX that mixes that plugin's forms.
const { readFileSync } = require('node:fs')
const babel = require('@babel/core')
const fc = require('fast-check')
const { toCommonJs } = require('./support/compile.cjs')
const { transform } = require('./support/hosts.cjs').bothHosts
const { jsx, moduleOf } = require('./support/official-jsx.cjs')
const { createStage } = require('./support/stage.cjs')

// Jest cannot require the plugin or its helper, which are ES modules.
const stage = createStage('vue3', {
  alias: (request) => (request.endsWith('resolve-type') ? {} : undefined),
  transform: (file) => (/@vue[/\\]babel-.*\.mjs$/.test(file) ? toCommonJs(readFileSync(file, 'utf8')) : undefined),
})
const official = stage.load('@vue/babel-plugin-jsx').default

const STEPS = [
  ['clickAll'],
  ['assign', { s: 'c', n: 2, on: false, list: ['b'] }],
  ['typeAll', ' 5 '],
  ['clickAll'],
  ['assign', { t: 'd', on: true }],
  ['refs'],
]

const play = (code) => stage.play((fixtures) => stage.evaluate(toCommonJs(code), { fixtures }).default, STEPS)

test.each([{}, { mergeProps: false }, { transformOn: true, enableObjectSlots: false }])(
  'with %j, the page, the data and the calls are the same',
  (given) => {
    const options = { enableObjectSlots: true, isCustomElement: (tag) => tag === 'my-element', ...given }
    return fc.assert(
      fc.asyncProperty(jsx(options), async (element) => {
        const source = moduleOf(element)
        const theirs = babel.transformSync(source, { configFile: false, plugins: [[official, options]] })
        const ours = transform(source, { options: { ...options, vue: 3 } })
        const optimized = transform(source, { options: { ...options, vue: 3, optimize: true } })
        const wanted = await play(theirs.code)
        expect(await play(ours.code)).toEqual(wanted)
        expect(await play(optimized.code)).toEqual(wanted)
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
