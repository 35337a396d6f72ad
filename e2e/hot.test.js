// After each edit, the page must show what a page that is loaded afresh does.
const { launchChromium } = require('./support/browser.cjs')
const { useProject } = require('./support/project.cjs')
const { readFolder, readScenarios } = require('./support/scenarios.cjs')

const TOOLS = {
  2: { sfc: '@vitejs/plugin-vue2', packages: 'vue@2.7 vite@7 vue-class-component@7', deps: ['vue-class-component'] },
  3: { sfc: '@vitejs/plugin-vue', packages: 'vue@3.5 vite@8', deps: [] },
}

const viteConfig = ({ sfc, deps }) => `
import vueJsx from '@hewn/vite-plugin-vue-jsx'
import vue from '${sfc}'

export default {
  plugins: [vue(), vueJsx({ defineComponentName: ['makeView'] })],
  optimizeDeps: { noDiscovery: true, include: ${JSON.stringify(['vue', ...deps])} },
}`

const TIMEOUT = 10_000

/** Runs in the page. Vue marks an empty place with a comment. */
const readHtml = () => document.querySelector('main').innerHTML.replace(/<!--.*?-->/g, '')
const readOutcome = () => (!window.isFirstLoad ? 'reloaded' : window.creations > 1 ? 'passed on' : 'kept')

async function click(page, times) {
  for (let count = 0; count < times; count++) await page.locator('button').dispatchEvent('click')
}

/** Gives the page's HTML, or nothing if the app throws as it loads. */
async function load(page, url) {
  const errors = []
  const onError = (error) => errors.push(error)
  page.on('pageerror', onError)
  await page.goto(url)
  page.off('pageerror', onError)
  if (errors.length > 0) return undefined
  await page.waitForFunction(() => !window.isLoading)
  return page.evaluate(readHtml)
}

/** Waits for a value, and leaves it to the assertion that follows to say if it never came. */
const waitFor = (page, read, value) =>
  page
    .waitForFunction(`(${read})() === ${JSON.stringify(value)}`, null, { timeout: TIMEOUT, polling: 20 })
    .catch(() => {})

describe.each([2, 3])('Vite and Vue %i', (major) => {
  const project = useProject()
  const scenarios = readScenarios(major)
  let browser, context, origin, stopServer, serving

  function write(folder, files, earlier = {}) {
    for (const [file, text] of Object.entries(files))
      if (text !== earlier[file]) project.write(`${folder}/${file}`, text)
  }

  beforeAll(async () => {
    const tools = TOOLS[major]
    await project.install(`${tools.packages} ${tools.sfc} ${project.tarball('vite-plugin-vue-jsx')}`)
    const { 'State.js': state, [`mount${major}.js`]: mount } = readFolder('root')
    write('.', {
      'State.js': state,
      'mount.js': mount,
      'vite.config.mjs': viteConfig(tools),
      'tsconfig.json': JSON.stringify({ compilerOptions: { experimentalDecorators: true } }),
    })
    for (const { name, versions } of scenarios) write(name, versions[0])
    origin = await new Promise((resolve, reject) => {
      const untilStopped = (url) => new Promise((stop) => ((stopServer = stop), resolve(url)))
      serving = project.withServer('vite', [], untilStopped).catch(reject)
    })
    browser = await launchChromium()
    context = await browser.newContext()
    context.setDefaultTimeout(3 * TIMEOUT)
  })

  afterAll(async () => {
    await browser?.close()
    stopServer?.()
    await serving
  })

  let page, fresh
  beforeAll(async () => ([page, fresh] = await Promise.all([context.newPage(), context.newPage()])))

  test.each(scenarios)('$name: $outcome', async ({ name, outcome, shows, versions, clicksBefore, clicksAfter }) => {
    const url = `${origin}${name}/`
    await page.goto('about:blank')
    const connected = page.waitForEvent('console', (message) => message.text() === '[vite] connected.')
    expect(await load(page, url)).toBeDefined()
    await connected
    await click(page, clicksBefore)
    await page.evaluate(() => (window.isFirstLoad = true))

    for (let index = 1; index < versions.length; index++) {
      const isLast = index === versions.length - 1
      // Only the edited page may answer the server.
      await fresh.goto('about:blank')
      const updates = await page.evaluate(() => window.updates)
      write(name, versions[index], versions[index - 1])
      await page.waitForFunction((before) => window.updates !== before || !window.isFirstLoad, updates, { polling: 20 })
      if (isLast) await waitFor(page, readOutcome, outcome)

      if ((await load(fresh, url)) === undefined && !isLast) continue
      await click(fresh, clicksBefore + (isLast ? clicksAfter : 0))
      if (isLast) await click(page, clicksAfter)
      const wanted = await fresh.evaluate(readHtml)
      await waitFor(page, readHtml, wanted)
      expect(await page.evaluate(readHtml)).toBe(wanted)
    }
    if (shows) expect(await page.evaluate(readHtml)).toContain(shows)
    expect(await page.evaluate(readOutcome)).toBe(outcome)
  })
})
