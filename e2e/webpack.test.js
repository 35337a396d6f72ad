const path = require('node:path')
const { editsInPlace, shows, typeAndClick, useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')

const { visit, visitFolder } = useBrowser()

/** It edits a page, builds again, and takes the update. */
const SERVER = `
import { execSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import Page from './Page'

console.log(Page.title)
module.hot.accept('./Page', () => {})
writeFileSync('src/Page.jsx', readFileSync('src/Page.jsx', 'utf8').replace('one', 'two'))
execSync('webpack -c server.config.js')
module.hot.check(true).then(() => console.log(Page.title))`

describe('webpack', () => {
  const project = useProject('webpack')
  beforeAll(() => project.install())

  async function build(args = '', env) {
    expect(await project.run(`webpack --mode production ${args}`, env)).toMatch(/compiled successfully/)
    return project.read('dist/main.js')
  }

  const reloadsHot = () =>
    project.withServer('webpack', ['serve', '--mode', 'development'], async (url) => {
      expect(await visit(url, (page) => editsInPlace(page, project))).toEqual([])
    })

  test('Vue 2.7, and the same output from the cache and from threads', async () => {
    const plain = await build()
    expect(await visitFolder(project.folder)).toEqual([])

    for (const args of ['--env cache', '--env cache', '--env threads']) expect((await build(args)) === plain).toBe(true)
  })

  /** Runs `use` on the development server, and then puts the files back. */
  async function withFiles(files, use) {
    const originals = Object.keys(files).map((name) => [name, project.read(name)])
    for (const [name, text] of Object.entries(files)) project.write(name, text)
    try {
      await project.withServer('webpack', ['serve', '--mode', 'development'], (url) => visit(url, use))
    } finally {
      for (const [name, text] of originals) project.write(name, text)
    }
  }

  /** Edits a file, and waits for the text. Gives whether the page was reloaded on the way. */
  async function reloadsFor(page, [file, from, to], text) {
    // File watchers drop a change that follows another too closely.
    await page.waitForTimeout(300)
    await page.evaluate(() => (window.isSamePage = true))
    project.edit(file, from, to)
    await shows(page, text)
    return page.evaluate(() => !window.isSamePage)
  }

  async function runsInNode() {
    project.write('src/Page.jsx', "export default { title: 'one', render() { return <b /> } }")
    project.write('src/server.js', SERVER)
    const config = `
      const webpack = require('webpack')
      const base = require('./webpack.config.js')({ entry: './src/server.js' })
      const plugins = [new webpack.HotModuleReplacementPlugin()]
      module.exports = { ...base, mode: 'development', target: 'node', plugins, recordsPath: __dirname + '/records.json', output: { path: __dirname + '/server' } }`
    project.write('server.config.js', config)
    await project.run('webpack -c server.config.js')
    expect(await project.run('node server/main.js')).toBe('one\ntwo\n')
  }

  async function leavesNothingInProduction() {
    project.write(
      'src/views.jsx',
      'export const A = () => <b />\nexport function B() { return <i /> }\nexport default { render() { return <u /> } }',
    )
    project.write('src/entry.js', "import * as views from './views'\nconsole.log(views)")
    const code = await build('--env entry=./src/entry.js')
    expect(code.match(/.{0,40}(\.hot\b|invalidate\(|\[hewn\]|\bparts\b|__file|__hmrId|hewn-e2e).{0,40}/g)).toBeNull()
  }

  test('hot reload', reloadsHot)
  test('hot reload with `target: node`', runsInNode)
  test('a production build has nothing of hot reload', leavesNothingInProduction)

  test('a module that is no longer imported does not reload the page', () =>
    withFiles({ 'src/App.jsx': project.read('src/App.jsx') }, async (page) => {
      await shows(page, 'Hello 0')
      const source = 'export default { render() { return <output>Alone</output> } }'
      expect(await reloadsFor(page, ['src/App.jsx', /[^]*/, source], 'Alone')).toBe(false)
      expect(await reloadsFor(page, ['src/App.jsx', 'Alone', 'Still'], 'Still')).toBe(false)
      expect(await page.evaluate(() => performance.getEntriesByType('navigation')[0].type)).toBe('navigate')
    }))

  test('Vue 2.6, with no warning', async () => {
    await project.install('vue@2.6.14 @vue/composition-api@1')
    await build()
    expect(await visitFolder(project.folder)).toEqual([])
  })

  test('Vue 2.6 with @vue/composition-api', async () => {
    await build('--env entry=./src/composition.js', { COMPOSITION_API: 'true' })
    expect(await visitFolder(project.folder)).toEqual([])
  })

  test('hot reload on Vue 3', async () => {
    await project.run('npm remove @vue/composition-api')
    await project.install('vue@3')
    project.write(
      'src/main.js',
      "import { createApp, h } from 'vue'\nimport App from './App'\nObject.assign(globalThis, { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false })\ncreateApp({ render: () => h(App) }).mount('#app')",
    )
    await reloadsHot()
  })

  test('on Vue 3, hot reload with `target: node`', runsInNode)
  test('on Vue 3, a production build has nothing of hot reload', leavesNothingInProduction)

  test('on Vue 3, a `<script src>` of vue-loader is updated', async () => {
    await project.install('vue-loader@17')
    project.write(
      'src/View.vue',
      '<template><output>{{ word }}</output></template>\n<script lang="jsx" src="./view.jsx"></script>',
    )
    project.write(
      'src/view.jsx',
      "export default { data: () => ({ word: 'one' }), methods: { icon: () => <i /> }, mixins: [] }",
    )
    const files = {
      'src/App.jsx': "import View from './View.vue'\nexport default { render: () => <View /> }",
      'webpack.config.js': project
        .read('webpack.config.js')
        .replace('rules: [', "rules: [{ test: /\\.vue$/, loader: 'vue-loader' },")
        .replace('  output:', "  plugins: [new (require('vue-loader').VueLoaderPlugin)()],\n  output:"),
    }
    await withFiles(files, async (page) => {
      await shows(page, 'one')
      expect(await reloadsFor(page, ['src/view.jsx', 'one', 'two'], 'two')).toBe(false)
      expect(await reloadsFor(page, ['src/view.jsx', 'two', 'three'], 'three')).toBe(false)
    })
  })
})

describe('Vue CLI', () => {
  const project = useProject('vue-cli')

  beforeAll(() => project.install())

  test.each(['jsx: false', 'jsx: true'])('JSX in .js, .jsx and .vue files, with scoped CSS and %s', async (option) => {
    project.edit('babel.config.js', /jsx: \w+/, option)
    await project.run('npm run build')
    const problems = await visitFolder(path.join(project.folder, 'dist'), async (page) => {
      await typeAndClick(page)
      expect(await page.getByRole('button').evaluate((button) => getComputedStyle(button).color)).toBe('rgb(0, 128, 0)')
    })
    expect(problems).toEqual([])
  })
})
