const { gzipSync } = require('node:zlib')
const { buildSync } = require('esbuild')
const { root } = require('./support/loader.cjs')

const RUNTIME = '@hewn/babel-preset-jsx/runtime'

function bundle(contents) {
  const options = { bundle: true, minify: true, format: 'esm', external: ['vue'], write: false, tsconfigRaw: '{}' }
  return buildSync({ stdin: { contents, resolveDir: root }, ...options }).outputFiles[0].text
}

test('the merge helper is at most 1.1 kB minified', () => {
  expect(bundle("export { default } from '@hewn/babel-helper-vue-jsx-merge-props'").length).toBeLessThanOrEqual(1100)
})

test('all that a Vue 2 app can import is at most 3 kB gzipped, with no Vue 3 code', () => {
  const code = bundle(`export * from '${RUNTIME}'; export * from '${RUNTIME}/instance'`)
  expect(gzipSync(code).length).toBeLessThanOrEqual(3000)
  expect(code).not.toMatch(/createVNode|patchFlag/)
})

test('a helper brings no other with it', () => {
  expect(bundle(`export { mergeProps } from '${RUNTIME}'`).length).toBeLessThanOrEqual(1100)
  expect(bundle(`export { toSlots } from '${RUNTIME}/vue3'`).replace(/import{.*?}from"vue";/g, '').length).toBeLessThan(
    300,
  )
  expect(bundle(`import {} from '${RUNTIME}'; import {} from '${RUNTIME}/hot'`)).toBe('')
})
