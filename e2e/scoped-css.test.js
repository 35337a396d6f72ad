// In each bundler, a file with scoped sheets must look as its `.vue` twin does.
const { cpSync } = require('node:fs')
const path = require('node:path')
const { useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')

const FIXTURE = path.join(__dirname, 'fixtures/scoped-css')
const TOOLS = [
  'sass less esbuild-loader css-loader style-loader sass-loader less-loader',
  'webpack@5 webpack-cli@6 webpack-dev-server@5 @rspack/core @rspack/cli @rspack/dev-server',
].join(' ')

const VUES = [
  {
    major: 2,
    packages: 'vue@2.7 vue-server-renderer@2.7 vite@7 @vitejs/plugin-vue2 vue-loader@15',
    vitePlugin: '@vitejs/plugin-vue2',
    mount: "import Vue from 'vue'\nnew Vue(App).$mount('#app')",
    serve: `import Vue from 'vue'
      import renderer from 'vue-server-renderer'
      renderer.createRenderer().renderToString(new Vue(App)).then(console.log)`,
  },
  {
    major: 3,
    packages: 'vue@3.5 vite@8 @vitejs/plugin-vue vue-loader@17',
    vitePlugin: '@vitejs/plugin-vue',
    mount: "import { createApp } from 'vue'\ncreateApp(App).mount('#app')",
    serve: `import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      renderToString(createSSRApp(App)).then(console.log)`,
  },
]

const OPTIONS = '{ optimize: !!process.env.OPTIMIZE }'

const viteConfig = (vuePlugin) => `
  import vueJsx from '@hewn/vite-plugin-vue-jsx'
  import vue from '${vuePlugin}'
  export default { plugins: [vue(), vueJsx(${OPTIONS})], optimizeDeps: { noDiscovery: true, include: ['vue'] } }`

const webpackConfig = (name) => `
  const { VueLoaderPlugin } = require('vue-loader')
  const sheets = (test, ...more) => ({
    test,
    type: 'javascript/auto',
    use: ['style-loader', { loader: 'css-loader', options: { importLoaders: 1 } }, ...more],
  })
  module.exports = {
    mode: 'development',
    entry: './src/main.js',
    output: { path: __dirname + '/${name}' },
    devServer: { static: { directory: '${name}', watch: false }, client: { overlay: false } },
    module: {
      rules: [
        { test: /\\.vue$/, loader: 'vue-loader', options: { experimentalInlineMatchResource: ${name === 'rspack'} } },
        { test: /\\.tsx?$/, loader: 'esbuild-loader', options: { loader: 'ts' } },
        sheets(/\\.css$/),
        sheets(/\\.scss$/, 'sass-loader'),
        sheets(/\\.less$/, 'less-loader'),
      ],
    },
    plugins: [new VueLoaderPlugin(), require('@hewn/unplugin-vue-jsx/${name}')(${OPTIONS})],
  }`

const BUNDLERS = [
  { name: 'vite', serve: [], build: 'vite build --outDir vite' },
  { name: 'webpack', serve: ['serve'], build: 'webpack' },
  { name: 'rspack', serve: ['serve'], build: 'rspack' },
]

/** Runs in the page. Each rule of the fixture has a red of its own. */
function readLooks(section) {
  const lookOf = (element) => {
    const { color, fontWeight } = getComputedStyle(element)
    return [element.className, { red: +/\d+/.exec(color), fontWeight, animations: element.getAnimations().length }]
  }
  return Object.fromEntries([...document.querySelectorAll(`#${section} [class]`)].map(lookOf))
}

async function redsIn(page, section) {
  const looks = Object.entries(await page.evaluate(readLooks, section))
  return Object.fromEntries(looks.map(([name, { red }]) => [name, red]))
}

/** Vue 3 asks for its flags, and a development server passes on the warnings of the build. */
const expectNoProblems = (problems) =>
  expect(problems.filter((text) => !/Feature flags|dev-server\] warning/i.test(text))).toEqual([])

const { visit, visitFolder } = useBrowser()
const projects = VUES.map(() => useProject())

function setUp({ packages, vitePlugin, mount, serve }, project) {
  cpSync(FIXTURE, project.folder, { recursive: true })
  project.write('src/main.js', `import App from './App.vue'\n${mount}`)
  project.write('src/server.js', `import App from './App.vue'\n${serve}`)
  project.write('vite.config.mjs', viteConfig(vitePlugin))
  for (const name of ['webpack', 'rspack']) {
    project.write(`${name}.config.js`, webpackConfig(name))
    project.write(`${name}/index.html`, project.read('index.html').replace('/src/main.js', '/main.js'))
  }
  return project.install(
    `${packages} ${TOOLS} ${['vite-plugin-vue-jsx', 'unplugin-vue-jsx'].map(project.tarball).join(' ')}`,
  )
}

beforeAll(() => Promise.all(VUES.map((vue, index) => setUp(vue, projects[index]))))

describe.each(VUES.map((vue, index) => [vue.major, projects[index]]))('on Vue %i', (major, project) => {
  async function expectScoped(page) {
    await page.locator('#jsx button').waitFor()
    const looks = await page.evaluate(readLooks, 'jsx')
    expect(looks).toEqual(await page.evaluate(readLooks, 'twin'))
    expect([looks.title.animations, looks.inner.fontWeight]).toEqual([1, '700'])
    expect(await redsIn(page, 'jsx')).toEqual({
      ...{ card: 0, title: 1, box: 2, inner: 3, passed: 4, helper: 5, functional: 6 },
      ...{ given: major === 3 ? 8 : 0, 'card-sass': 9, 'card-less': 10 },
    })
    expect(await redsIn(page, 'second')).toEqual({ title: 1, 'card-sass': 0 })
    expect(await redsIn(page, 'script')).toEqual({ local: 11 })
    expect(await redsIn(page, 'outside')).toEqual({ title: 0, local: 0, everywhere: 7 })
  }

  async function expectHotUpdates(page) {
    await expectScoped(page)
    await page.locator('#jsx button').click()
    project.edit('src/card.css', 'rgb(1, 0, 0)', 'rgb(21, 0, 0)')
    await page.waitForFunction(`['jsx', 'second'].every((id) => (${readLooks})(id).title.red === 21)`)
    project.edit('src/Card.tsx', '{helper()}', '{helper()}<u class="passed added" />')
    await page.locator('#jsx u').waitFor({ state: 'attached' })
    expect(await redsIn(page, 'jsx')).toMatchObject({ title: 21, 'passed added': 4 })
    expect(await page.locator('#jsx button').innerText()).toBe('Clicks 1')
  }

  afterEach(() => cpSync(FIXTURE, project.folder, { recursive: true }))

  describe.each(BUNDLERS)('$name', ({ name, serve, build }) => {
    test('builds, with optimize', async () => {
      const output = await project.run(build, { OPTIMIZE: '1' })
      expect(output.includes('Vue 2 has no `:slotted()`')).toBe(major === 2)
      expectNoProblems(await visitFolder(path.join(project.folder, name), expectScoped))
    })

    test('keeps state over an edit to the sheet, and to the JSX', () =>
      project.withServer(name, serve, async (url) => expectNoProblems(await visit(url, expectHotUpdates))))
  })

  test("a server's page has the ids of the client's sheet", async () => {
    await project.run('vite build --outDir client && vite build --ssr src/server.js --outDir server')
    const html = await project.run('node server/server.*js')
    project.write('client/index.html', project.read('client/index.html').replace(/<script.*/, '') + html)
    await visitFolder(path.join(project.folder, 'client'), expectScoped)
  })
})

describe.each(BUNDLERS)('$name', ({ build }) => {
  test('refuses a sheet that a plain script imports', async () => {
    const project = projects[1]
    project.write('src/main.js', "import './card.css?scoped'")
    await expect(project.run(build)).rejects.toThrow('by a file that Hewn does not compile')
  })
})
