// What a sample does in real Vue, compiled by Hewn and by the plugin that Hewn replaces.
const { readFileSync } = require('node:fs')
const babel = require('@babel/core')
const { compile, toCommonJs } = require('../compile.cjs')
const { createStage } = require('../stage.cjs')

const STEPS = [['clickAll'], ['typeAll', ' 5 '], ['set', 'n', 2], ['clickAll'], ['refs']]

const vue2 = createStage('vue')
// Jest cannot require the plugin or its helper, which are ES modules.
const vue3 = createStage('vue3', {
  alias: (request) => (request.endsWith('resolve-type') ? {} : undefined),
  transform: (file) => (/@vue[/\\]babel-.*\.mjs$/.test(file) ? toCommonJs(readFileSync(file, 'utf8')) : undefined),
})

const withPreset = ({ source, options, ts }) => compile(source, { preset: '@vue/babel-preset-jsx', options, ts })

function withPlugin({ source, options, ts }) {
  const plugins = [[vue3.load('@vue/babel-plugin-jsx').default, options]]
  const presets = ts ? [require.resolve('@babel/preset-typescript')] : []
  return toCommonJs(babel.transformSync(source, { configFile: false, filename: 'case.tsx', plugins, presets }).code)
}

const PLUGINS = {
  '@vue/babel-preset-jsx': { stage: vue2, compileBefore: withPreset },
  '@vue/babel-plugin-jsx': { stage: vue3, compileBefore: withPlugin },
}

async function outcomeOf(stage, build, steps) {
  try {
    const code = build()
    return await stage.play((fixtures) => stage.evaluate(code, { fixtures }).default, [...steps, ...STEPS])
  } catch (error) {
    return { failure: error.message }
  }
}

/** Each outcome is the frames and Vue's warnings, or else a `failure`. */
async function outcomesOf(plugin, sample) {
  const { stage, compileBefore } = PLUGINS[plugin]
  const { source, options, ts, steps } = sample
  const compileNow = () => compile(source, { options: { ...options, vue: stage.major }, ts })
  return {
    before: await outcomeOf(stage, () => compileBefore(sample), steps),
    now: await outcomeOf(stage, compileNow, steps),
  }
}

module.exports = { outcomesOf }
