// Tools that turn a class component into the Composition API. Neither parses JSX, so each gets the class with its JSX compiled.
const { execFileSync } = require('node:child_process')
const path = require('node:path')
const { transform } = require('@hewn/compiler')
const { compile } = require('./support/compile.cjs')
const { createStage } = require('./support/stage.cjs')

const CHILD = `export default { props: ['n'], render() { return <button onClick={() => this.$emit('add')}><b v-if={this.n}>{this.n}</b></button> } }`
const CLASS = `import Vue from 'vue'
import Component from 'vue-class-component'
import Child from './Child'

@Component({})
export default class Counter extends Vue {
  count = 0
  get double() { return this.count * 2 }
  add() { this.count += 2 }
  render(h) {
    return (
      <p class={{ some: this.count > 0 }}>
        <Child n={this.double} onAdd={this.add} />
        <i v-if={this.count}>{this.count}</i>
      </p>
    )
  }
}`

const plugins = [
  ['@babel/plugin-proposal-decorators', { version: 'legacy' }],
  ['@babel/plugin-transform-class-properties', { loose: true }],
]

async function pagesOf(source) {
  const stage = createStage('vue')
  const modules = { './Child': stage.evaluate(compile(CHILD)) }
  const component = stage.evaluate(compile(source, { ts: true, plugins }), modules).default
  const { frames, warnings } = await stage.play(() => component, [['click', 'button']])
  return [...warnings, ...frames.map(({ html }) => html)]
}

function convert(name) {
  const { code } = transform(CLASS, { filename: 'Counter.tsx', vue: 2 })
  const converted = execFileSync(process.execPath, [path.join(__dirname, 'support/convert.cjs'), name, code], {
    encoding: 'utf8',
  })
  expect(converted).not.toContain('class Counter')
  return converted
}

test('the class draws its JSX', async () => {
  expect(await pagesOf(CLASS)).toEqual([
    '<p><button></button></p>',
    '<p class="some"><button><b>4</b></button><i>2</i></p>',
  ])
})

test('what uncouth makes of it draws the same', async () => {
  expect(await pagesOf(convert('@jaredmcateer/uncouth'))).toEqual(await pagesOf(CLASS))
})

test('what vue-declassified makes of it draws the same', async () => {
  // It gives the body of a `<script setup>`, in which `render` is one more function.
  const [, imports, body] = /^((?:import .*\n)+)([^]*)$/.exec(convert('@heatsrc/vue-declassified'))
  const component = `${imports}import * as vue from 'vue'\nexport default { setup() { ${body}; return () => render(vue.h) } }`
  expect(await pagesOf(component)).toEqual(await pagesOf(CLASS))
})
