// `@vue/babel-plugin-jsx`, as an oracle.
const { readFileSync } = require('node:fs')
const babel = require('@babel/core')
const { toCommonJs } = require('./compile.cjs')
const { createStage } = require('./stage.cjs')

// Jest cannot require the plugin or its helper, which are ES modules.
const stage = createStage('vue3', {
  alias: (request) => (request.endsWith('resolve-type') ? {} : undefined),
  transform: (file) => (/@vue[/\\]babel-.*\.mjs$/.test(file) ? toCommonJs(readFileSync(file, 'utf8')) : undefined),
})
const official = stage.load('@vue/babel-plugin-jsx').default

function compileOfficially(source, { options = {}, ts } = {}) {
  const config = { filename: ts ? 'case.tsx' : 'case.jsx', presets: ts ? ['@babel/preset-typescript'] : [] }
  return toCommonJs(babel.transformSync(source, { ...config, configFile: false, plugins: [[official, options]] }).code)
}

/** `stage` has Vue 3, and can load what that plugin's output imports. */
module.exports = { compileOfficially, stage }
