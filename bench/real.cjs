// What `optimize` is worth on whole libraries and apps: the same update with it on and off, in Chromium.
const { execSync } = require('node:child_process')
const { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } = require('node:fs')
const { createRequire } = require('node:module')
const { tmpdir } = require('node:os')
const path = require('node:path')
const { transform } = require('@hewn/compiler')
const { build } = require('esbuild')
const { launchChromium } = require('../e2e/support/browser.cjs')
const { serve } = require('../e2e/support/serve.cjs')
const { compile } = require('../test/support/compile.cjs')
const { fromSource, inModules, vuetifySources } = require('../test/support/libraries.cjs')
const { root } = require('../test/support/loader.cjs')
const { printTable, quantile, ratio, reorder } = require('./statistics.cjs')

const ROUNDS = 20
const RUNTIME = '@hewn/babel-preset-jsx/runtime'

const ROWS = "Array.from({ length: 100 }, (_, id) => ({ id, name: 'Row ' + id, mail: id + '@example.com', score: id }))"
const KEYS = "['id', 'name', 'mail', 'score']"

const compileTsx = (source, vue, optimize, more) => ({
  contents: transform(source, { vue, optimize, language: 'tsx', runtimeModule: RUNTIME, ...more }).code,
  loader: 'ts',
})

/** `entry` sets `window.update`. `load` gives the code of a file that Hewn compiles. */
function vuetifyTable() {
  const sources = vuetifySources()
  return {
    name: "Vuetify's data table, one of 100 rows changing",
    entry: `import { createApp, h, reactive } from 'vue'
      import { createVuetify } from 'vuetify'
      import { VDataTable } from 'vuetify/components/VDataTable'
      const items = reactive(${ROWS})
      const headers = ${KEYS}.map((key) => ({ key, title: key }))
      createApp(() => h(VDataTable, { items, headers, itemsPerPage: 100 })).use(createVuetify()).mount('#app')
      window.update = (n) => (items[n % 100].name = 'Changed ' + n)`,
    alias: { vue: 'vue3', '@': inModules('vuetify/lib') },
    load: (file, optimize) => sources.has(file) && compileTsx(sources.get(file), 3, optimize),
  }
}

const elementTable = () => ({
  name: "element-ui's table, one of 100 rows changing",
  entry: `import Vue from 'vue'
    const Table = require('element-ui/packages/table').default, Column = require('element-ui/packages/table-column').default
    const data = ${ROWS}
    const columns = (h) => ${KEYS}.map((prop) => h(Column, { props: { prop, label: prop } }))
    new Vue({ data: { data }, render: (h) => h(Table, { props: { data, rowKey: 'id' } }, columns(h)) }).$mount('#app')
    window.update = (n) => (data[n % 100].name = 'Changed ' + n)`,
  alias: { vue: inModules('vue/dist/vue.runtime.common.prod.js') },
  load(file, optimize) {
    const contents = fromSource((source) => compile(source, { options: { optimize } })).transform(file)
    return contents && { contents }
  },
})

function compileSfc(filename) {
  const { compileScript, parse } = createRequire(filename)('vue/compiler-sfc')
  const { descriptor } = parse(readFileSync(filename, 'utf8'), { filename })
  return {
    contents: compileScript(descriptor, { id: filename, inlineTemplate: true, isProd: true }).content,
    loader: 'ts',
  }
}

function adminApp(folder, vue) {
  const app = path.join(folder, `admin-vue${vue}`)
  cpSync(path.join(root, `examples/admin-vue${vue}`), app, { recursive: true })
  cpSync(path.join(app, 'public/api'), path.join(folder, 'api'), { recursive: true })
  const { dependencies } = JSON.parse(readFileSync(path.join(app, 'package.json'), 'utf8'))
  writeFileSync(path.join(app, 'package.json'), JSON.stringify({ dependencies }))
  execSync('npm install --no-audit --no-fund --loglevel error', { cwd: app })
  return {
    name: `The Vue ${vue} admin app, a search in its table`,
    entry: `import ${JSON.stringify(path.join(app, 'src/main'))}
      window.update = (n) => {
        const input = document.querySelector('[placeholder=Search]')
        input.value = n % 2 ? 'r' : ''
        input.dispatchEvent(new Event('input'))
      }`,
    alias: { vue: path.join(app, `node_modules/vue${vue === 2 ? '/dist/vue.runtime.common.prod.js' : ''}`) },
    load(filename, optimize) {
      if (!filename.startsWith(path.join(app, 'src'))) return
      if (filename.endsWith('.vue')) return compileSfc(filename)
      const source = readFileSync(filename, 'utf8')
      const scopeId = source.includes('?scoped') ? 'data-v-bench' : undefined
      return compileTsx(source, vue, optimize, { filename, scopeId })
    },
  }
}

async function writePage(folder, { entry, alias, load }, optimize) {
  const setup = (bundler) => {
    bundler.onResolve({ filter: /^@hewn\//, namespace: 'file' }, ({ path: name, kind, pluginData }) =>
      pluginData ? undefined : bundler.resolve(name, { kind, resolveDir: root, pluginData: true }),
    )
    bundler.onResolve({ filter: /\.(css|s[ac]ss)(\?|$)/ }, () => ({ path: 'styles', namespace: 'empty' }))
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }))
    bundler.onLoad({ filter: /\.([jt]sx?|vue)$/ }, ({ path: file }) => load(file, optimize) || undefined)
  }
  const flags = {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  }
  await build({
    stdin: { contents: entry, resolveDir: root },
    outdir: folder,
    entryNames: String(optimize),
    format: 'esm',
    splitting: true,
    bundle: true,
    minify: true,
    alias,
    tsconfigRaw: '{}',
    resolveExtensions: ['.js', '.jsx', '.ts', '.tsx', '.vue'],
    define: { 'process.env.NODE_ENV': '"production"', ...flags },
    plugins: [{ name: 'hewn', setup }],
  })
  // Hidden, so that layout adds nothing to the time.
  writeFileSync(
    path.join(folder, `${optimize}.html`),
    `<body hidden><div id="app"></div><script type="module" src="${optimize}.js"></script>`,
  )
}

/** Runs in the page. Gives the milliseconds for one update. */
async function timeUpdates() {
  const start = performance.now()
  for (let done = 0; done < 20; done++) {
    window.update((window.step = (window.step ?? 0) + 1))
    for (let turn = 0; turn < 10; turn++) await null
  }
  return (performance.now() - start) / 20
}

async function measure(browser, url, { name }) {
  const variants = []
  for (const optimize of [false, true]) {
    const page = await browser.newPage()
    page.on('pageerror', (error) => console.error(name, error))
    page.on('console', (message) => message.type() === 'error' && console.error(name, message.text()))
    await page.goto(`${url}${optimize}.html#/users`)
    await page.locator('tbody tr').first().waitFor({ state: 'attached' })
    variants.push({ page, times: [] })
  }
  for (let round = 0; round < ROUNDS; round++)
    for (const { page, times } of reorder(variants, round)) times.push(await page.evaluate(timeUpdates))
  const texts = await Promise.all(variants.map(({ page }) => page.locator('tbody').first().textContent()))
  if (texts[0] !== texts[1]) throw new Error(`${name}: the pages differ`)
  await Promise.all(variants.map(({ page }) => page.close()))
  const [off, on] = variants.map(({ times }) => quantile(times))
  return { Update: name, Off: `${off.toFixed(1)} ms`, On: `${on.toFixed(1)} ms`, Speed: ratio(off / on) }
}

async function main() {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'hewn-bench-')))
  const [browser, server] = [await launchChromium(), await serve(folder)]
  try {
    const rows = []
    for (const scene of [vuetifyTable(), elementTable(), adminApp(folder, 3), adminApp(folder, 2)]) {
      for (const optimize of [false, true]) await writePage(folder, scene, optimize)
      rows.push(await measure(browser, server.url, scene))
    }
    printTable('optimize on real code', rows)
  } finally {
    await browser.close()
    server.stop()
    rmSync(folder, { recursive: true, force: true })
  }
}

main()
