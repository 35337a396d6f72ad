const { execFileSync } = require('node:child_process')
const path = require('node:path')
const { compileScript, parse } = require('vue/compiler-sfc')
const { compile } = require('./support/compile.cjs')
const { createStage } = require('./support/stage.cjs')

const CHILD = `export default { props: ['n'], render() { return <button onClick={() => this.$emit('add')}><b v-if={this.n}>{this.n}</b></button> } }`
const TEMPLATE = '<Child :n="double" @add="add" />'
const CLASS = `import Vue from 'vue'
import Component from 'vue-class-component'
import Child from './Child'

@Component({ components: { Child } })
export default class Counter extends Vue {
  count = 0
  get double() { return this.count * 2 }
  add() { this.count += 2 }
}`

const plugins = [
  ['@babel/plugin-proposal-decorators', { version: 'legacy' }],
  ['@babel/plugin-transform-class-properties', { loose: true }],
]

async function pagesOf(source) {
  const stage = createStage('vue')
  const parent = stage.evaluate(compile(source, { ts: true, plugins }), {
    './Child': stage.evaluate(compile(CHILD)),
  }).default
  const { frames, warnings } = await stage.play(() => ({ extends: parent, template: TEMPLATE }), [['click', 'button']])
  return [...warnings, ...frames.map(({ html }) => html)]
}

const convert = (name) =>
  execFileSync(process.execPath, [path.join(__dirname, 'support/convert.cjs'), name, CLASS], { encoding: 'utf8' })

const PAGES = ['<button></button>', '<button><b>4</b></button>']

test('the class renders its JSX child', async () => expect(await pagesOf(CLASS)).toEqual(PAGES))

test('so does what uncouth makes of it', async () => {
  const converted = convert('@jaredmcateer/uncouth')
  expect(converted).toContain('setup(')
  expect(await pagesOf(converted)).toEqual(PAGES)
})

test('so does what vue-declassified makes of it', async () => {
  const file = parse({
    source: `<template>${TEMPLATE}</template><script setup lang="ts">${convert('@heatsrc/vue-declassified')}</script>`,
  })
  // A template that is compiled at run time sees the bindings of `<script setup>` only as plain state.
  const script = compileScript(file, { id: 'counter' })
    .content.replace('__sfc: true,', '')
    .replace('setup(', 'components: { Child }, setup(')
  expect(script).not.toContain('class ')
  expect(await pagesOf(script)).toEqual(PAGES)
})
