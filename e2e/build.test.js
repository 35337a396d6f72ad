// What the build promises about its files, in each package and in the root that a git install gets.
const { readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { Linter } = require('eslint')
const { root } = require('../test/support/loader.cjs')
const { tsc } = require('../test/support/tsc.cjs')

const read = (file) => readFileSync(path.join(root, file), 'utf8')

const filesIn = (folder, ...endings) =>
  readdirSync(path.join(root, folder), { recursive: true })
    .filter((file) => endings.some((ending) => file.endsWith(ending)))
    .map((file) => path.join(folder, file))

const WITH_RUNTIME = [
  '.',
  'packages/babel-plugin-transform-vue-jsx',
  'packages/babel-preset-jsx',
  'packages/compiler',
  'packages/unplugin-vue-jsx',
  'packages/vite-plugin-vue-jsx',
]

test.each(WITH_RUNTIME)('the CommonJS runtime in %s can call the merge helper that it bundles', (folder) => {
  const { mergeProps } = require(path.join(root, folder, 'runtime'))
  expect(mergeProps([{ class: 'a' }, { class: 'b' }])).toEqual({ class: ['a', 'b'] })
})

describe.each([...WITH_RUNTIME, 'packages/vue-jsx', 'packages/babel-helper-vue-jsx-merge-props'])(
  'the runtime in %s',
  (folder) => {
    const files = filesIn(`${folder}/dist/cjs`, '.js')

    test('is strict ES5', () => {
      const config = { languageOptions: { ecmaVersion: 5, sourceType: 'commonjs' }, rules: { strict: [2, 'global'] } }
      expect(files).not.toEqual([])
      expect(files.filter((file) => new Linter().verify(read(file), config).length > 0)).toEqual([])
      expect(files.filter((file) => /\bSymbol\b/.test(read(file)))).toEqual([])
    })

    test('names Vue 3 as `vue`', () => {
      const all = ['esm', 'cjs'].flatMap((format) => filesIn(`${folder}/dist/${format}`, '.js', '.d.ts'))
      expect(all.filter((file) => /["']vue3["']/.test(read(file)))).toEqual([])
    })
  },
)

test.each([
  '.',
  'packages/babel-helper-vue-jsx-merge-props',
  'packages/babel-plugin-transform-vue-jsx',
  'packages/babel-preset-jsx',
  'packages/vite-plugin-vue-jsx',
  ...['esbuild', 'rolldown', 'rollup', 'rspack', 'webpack'].map((name) => `packages/unplugin-vue-jsx/${name}`),
])('requiring %s gives the function, with itself as the default', (folder) => {
  const exported = require(path.join(root, folder))
  expect(exported).toEqual(expect.any(Function))
  expect(exported.default).toBe(exported)
})

test.each(WITH_RUNTIME)('%s needs no other package of the project', (folder) => {
  const files = filesIn(`${folder}/dist`, '.js', '.d.ts')
  expect(files.filter((file) => /(from |require\(|import\()["']@hewn\//.test(read(file)))).toEqual([])
})

test('the types of the root stand alone', () => {
  const entries = ['index', 'cjs/runtime/index', 'esm/runtime/index'].map((name) => `${root}/dist/${name}.d.ts`)
  expect(tsc(6, entries, { jsxImportSource: undefined })).toEqual({ status: 0, stdout: '' })
})

test.each([
  ['.', 'core-js-pure'],
  ['packages/babel-plugin-transform-vue-jsx', '@babel/plugin-syntax-jsx'],
  ['packages/babel-preset-jsx', '@vue/shared'],
  ['packages/vue-jsx', 'html-tags'],
])('%s carries the licence of %s, which it bundles', (folder, name) => {
  expect(read(`${folder}/dist/THIRD-PARTY-LICENSES.txt`)).toMatch(new RegExp(`== ${name} ==[^=]+Copyright`))
})
