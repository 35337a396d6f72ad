// What the bundlers' plugins do for a scoped sheet. `e2e/scoped-css.test.js` runs them in real builds.
const { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')
const { build } = require('esbuild')
const { describeModule } = require('../packages/unplugin-vue-jsx/src/core/files.ts')
const { scopeIdFor } = require('../packages/unplugin-vue-jsx/src/core/scope-id.ts')
const { scopeSheet } = require('../packages/unplugin-vue-jsx/src/core/scope-sheet.ts')
const esbuildPlugin = require('../packages/unplugin-vue-jsx/src/esbuild.ts').default
const rollupPlugin = require('../packages/unplugin-vue-jsx/src/rollup.ts').default
const sheetLoader = require('../packages/unplugin-vue-jsx/src/sheet-loader.ts').default
const vitePlugin = require('../packages/vite-plugin-vue-jsx/src/index.ts').default
const { root } = require('./support/loader.cjs')
const { testOfBuild } = require('./support/quick.cjs')
const { tsc } = require('./support/tsc.cjs')

const SHEET = "import './a.css?scoped'"
const parent = mkdtempSync(path.join(tmpdir(), 'hewn-scoped-'))
afterAll(() => rmSync(parent, { recursive: true }))

/** A new folder. `packages` gives, for each name, the folder that it is a link to. */
function projectWith(files, packages = {}) {
  const folder = mkdtempSync(path.join(parent, 'project-'))
  function place(name) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    return path.join(folder, name)
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(place(name), text)
  for (const [name, target] of Object.entries(packages)) symlinkSync(target, place(`node_modules/${name}`), 'junction')
  return folder
}

const installed = (name, from = root) => path.dirname(require.resolve(`${name}/package.json`, { paths: [from] }))

describe('the id of a file', () => {
  const idIn = (folder, file, source = SHEET) => scopeIdFor(describeModule(path.join(folder, file)), source, folder)
  const named = (name) => projectWith({ 'package.json': `\uFEFF{\r\n\t"name": "${name}"\r\n}` })

  test('does not depend on where the project is, on the query or on the code', () => {
    const id = idIn(named('app'), 'src/A.tsx')
    expect(id).toMatch(/^data-v-[\da-f]{8}$/)
    expect(idIn(named('app'), 'src/A.tsx?t=1', `${SHEET}\nlet a`)).toBe(id)
    expect(idIn(projectWith({}), 'src/A.tsx')).toBe(idIn(projectWith({}), 'src/A.tsx'))
  })

  test('differs between files, and between packages', () => {
    const ids = [idIn(named('app'), 'A.tsx'), idIn(named('app'), 'b/A.tsx'), idIn(named('library'), 'A.tsx')]
    expect(new Set(ids).size).toBe(3)
  })

  test.each([
    ['<style scoped>', 'sfc'],
    ['<style\r\n\tlang="scss"\r\n\tscoped\r\n>', 'sfc'],
    ['<style src="./scoped.css">', ''],
  ])('beside %j is %j', (tag, id) => {
    expect(idIn(projectWith({ 'A.vue': `${tag}</style>` }), 'A.vue?vue&type=script&lang.tsx', '')).toBe(id)
  })
})

const scope = (css, project, request = '?scoped=data-v-a') =>
  scopeSheet({ css, file: 'a.css', request, map: false }, project)

describe.each([
  ['2.6', { vue: installed('vue26'), '@vue/compiler-sfc': installed('@vue/compiler-sfc', installed('vue')) }],
  ['2.7', { vue: installed('vue') }],
  ['3', { vue: installed('vue3') }],
])('a sheet on Vue %s', (version, packages) => {
  const project = projectWith({}, packages)

  test('is scoped', () => {
    const { code, warnings } = scope('\uFEFF.a :deep(.b) {\r\n\tcolor: red }', project)
    expect([/\.a.*\.b/.exec(code)[0], warnings]).toEqual(['.a[data-v-a] .b', []])
  })

  test('has a source map that names it', () => {
    const file = path.join(project, 'src/a b.css')
    expect(
      scopeSheet({ css: '.a { top: 0 }', file, request: '?scoped=data-v-a', map: true }, project).map.sources,
    ).toEqual([file])
  })

  test('gets a warning for `:slotted` if Vue has none', () => {
    expect(scope(':slotted(.a) { color: red }', project).warnings).toHaveLength(version === '3' ? 0 : 1)
    expect(scope('/* :slotted(.a) */', project).warnings).toEqual([])
  })

  test.each([
    ['.a { color: v-bind(color) }', /only in a `.vue` file/],
    ['.a { color: red', /Unclosed block/],
  ])('%s is refused', (css, message) => expect(() => scope(css, project)).toThrow(message))
})

describe('no sheet is left global in silence', () => {
  test('when its importer is not compiled', () => {
    expect(() => scope('', root, '?scoped')).toThrow(/does not compile/)
  })

  test('on Vue 2.6 with no compiler', () => {
    expect(() => scope('', projectWith({}, { vue: installed('vue26') }))).toThrow(/install `@vue\/compiler-sfc@2.7`/)
  })

  test('in esbuild', async () => {
    const options = { stdin: { contents: SHEET }, bundle: true, write: false, logLevel: 'silent' }
    await expect(build({ ...options, plugins: [esbuildPlugin()] })).rejects.toThrow(/Nothing scopes this sheet/)
  })

  test('in Rollup', () => {
    expect(() => rollupPlugin().resolveId.handler('./a.css?scoped')).toThrow(/Nothing scopes this sheet/)
  })

  test('in Rolldown, given the plugin for Vite', async () => {
    const error = (message) => {
      throw new Error(message)
    }
    await expect(vitePlugin().resolveId.handler.call({ error }, './a.css?scoped')).rejects.toThrow(/Nothing scopes/)
  })

  test('in webpack with no css-loader, unless the sheet is dropped', () => {
    const callback = jest.fn()
    const context = { resourceQuery: '?scoped=data-v-a', loaders: [], _module: { type: 'javascript/auto' }, callback }
    for (const code of ['export default ".a {}"', '// empty (null-loader)']) sheetLoader.call(context, code)
    expect(callback.mock.calls.map(([error]) => error?.message)).toEqual([
      expect.stringMatching(/css-loader/),
      undefined,
    ])
  })
})

testOfBuild.each(['vite-plugin-vue-jsx', 'unplugin-vue-jsx'])('%s has types for the import', (name) => {
  const packages = { [`@hewn/${name}`]: path.join(root, 'packages', name) }
  const source = `/// <reference types="@hewn/${name}/client" />\n${SHEET}\n// @ts-expect-error\nimport './a.css?scopde'`
  const files = [path.join(projectWith({ 'a.ts': source }, packages), 'a.ts')]
  const options = { noUncheckedSideEffectImports: true, jsxImportSource: undefined, lib: ['es5'] }
  expect(tsc(6, files, options)).toEqual({ status: 0, stdout: '' })
})
