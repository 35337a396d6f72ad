const path = require('node:path')
const { tsc } = require('./support/tsc.cjs')

const ofVue = (file) => [path.join(__dirname, '../node_modules/vue36', file)]
const own = ['runtime-dom', 'runtime-core', 'reactivity', 'shared'].map((name) => `@vue/${name}`)

// At the root, Vapor's types would find the packages of Vue 3.5.
const paths = {
  vue: ofVue('dist/vue.d.ts'),
  'vue/jsx-runtime': ofVue('jsx-runtime/index.d.ts'),
  ...Object.fromEntries(own.map((name) => [name, ofVue(`node_modules/${name}`)])),
}

test('Vapor components are typed', () => {
  const files = [path.join(__dirname, 'fixtures/vapor-types.tsx')]
  expect(tsc(5, files, { jsxImportSource: 'vue', paths, skipLibCheck: true })).toEqual({ status: 0, stdout: '' })
})
