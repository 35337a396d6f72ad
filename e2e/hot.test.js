// After each edit, the page must show what a page that is loaded afresh does.
const { launchChromium } = require('./support/browser.cjs')
const { SERVERS } = require('./support/hot-servers.cjs')
const { useProject } = require('./support/project.cjs')
const { readFolder, readScenarios } = require('./support/scenarios.cjs')

const TIMEOUT = 10_000

/** Runs in the page. Vue marks an empty place with a comment. */
const readHtml = () => document.querySelector('main').innerHTML.replace(/<!--.*?-->/g, '')

function readOutcome() {
  if (window.creationsBefore === undefined) return 'reloaded'
  if (window.appCreations > 1) return 'passed on'
  return window.creations > window.creationsBefore ? 'parents kept' : 'all kept'
}

/** webpack's server holds an update back while there is an error, and shows that. */
const hasHeardOfEdit = (updates) =>
  window.updates !== updates || window.creationsBefore === undefined || window.hasError

async function click(page, times) {
  for (let count = 0; count < times; count++) await page.locator('button').dispatchEvent('click')
}

/** Gives the page's HTML, or nothing if the app throws as it loads. */
async function load(page, url) {
  const errors = []
  const onError = (error) => errors.push(error)
  const onMessage = (message) => message.type() === 'error' && errors.push(message)
  page.on('pageerror', onError).on('console', onMessage)
  await page.goto(url)
  await page.evaluate(() => window.started)
  page.off('pageerror', onError).off('console', onMessage)
  if (errors.length > 0) return undefined
  await page.waitForFunction(() => !window.isLoading)
  return page.evaluate(readHtml)
}

/** Waits for a value, and leaves it to the assertion that follows to say if it never came. */
const waitFor = (page, read, value) =>
  page
    .waitForFunction(`(${read})() === ${JSON.stringify(value)}`, null, { timeout: TIMEOUT, polling: 20 })
    .catch(() => {})

async function expectSame(page, fresh) {
  const wanted = await fresh.evaluate(readHtml)
  await waitFor(page, readHtml, wanted)
  expect(await page.evaluate(readHtml)).toBe(wanted)
}

describe.each(SERVERS)('$bundler and Vue $major', (server) => {
  const scenarios = readScenarios(server.major, server.bundler)
  let browser, origin, stopServer, serving, page, fresh, said

  // Before the project is removed.
  afterAll(async () => {
    await browser?.close()
    stopServer?.()
    await serving
  })

  const project = useProject()

  function write(folder, files, earlier = {}) {
    for (const [file, text] of Object.entries(files))
      if (text.trim() && text !== earlier[file])
        project.write(`${folder}/${file}`, text.replace('./main.js', server.script))
  }

  beforeAll(async () => {
    await project.install(`${server.packages} ${project.tarball(server.hewn)}`)
    const { 'State.js': state, [`mount${server.major}.js`]: mount } = readFolder('root')
    write('.', { 'State.js': state, 'mount.js': mount, ...server.files(scenarios.map(({ name }) => name)) })
    for (const { name, versions } of scenarios) write(name, versions[0])
    origin = await new Promise((resolve, reject) => {
      const untilStopped = (url) => new Promise((stop) => ((stopServer = stop), resolve(url)))
      serving = project.withServer(...server.command, untilStopped).catch(reject)
    })
    browser = await launchChromium()
    const context = await browser.newContext()
    context.setDefaultTimeout(6 * TIMEOUT)
    ;[page, fresh] = await Promise.all([context.newPage(), context.newPage()])
    page.on('console', (message) => message.text().startsWith('[hewn]') && said.add(message.text()))
  })

  test.each(scenarios)('$name: $outcome', async (scenario) => {
    const { name, outcome, says, shows, versions, clicksBefore, clicksAfter } = scenario
    const url = `${origin}${name}/`
    said = new Set()
    if (page.url() !== 'about:blank') await page.evaluate(() => sessionStorage.clear())
    await page.goto('about:blank')
    const connected = page.waitForEvent('console', (message) => server.connected.test(message.text()))
    expect(await load(page, url)).toBeDefined()
    await connected
    await click(page, clicksBefore)
    await page.evaluate(() => (window.creationsBefore = window.creations))
    let seen

    for (let index = 1; index < versions.length; index++) {
      const isLast = index === versions.length - 1
      // Only the edited page may answer the server.
      await fresh.goto('about:blank')
      const updates = await page.evaluate(() => ((window.hasError = false), window.updates))
      write(name, versions[index], versions[index - 1])
      await page.waitForFunction(hasHeardOfEdit, updates, { polling: 20, timeout: TIMEOUT })
      if (isLast) await waitFor(page, readOutcome, outcome)

      if (!(await load(fresh, url)) && !isLast) continue
      await click(fresh, clicksBefore)
      await expectSame(page, fresh)
      seen = await page.evaluate(readOutcome)
    }
    await click(fresh, clicksAfter)
    await click(page, clicksAfter)
    await expectSame(page, fresh)
    if (shows) expect(await page.evaluate(readHtml)).toContain(shows)
    expect({ outcome: seen, said: [...said] }).toEqual({ outcome, said: says ? [expect.stringContaining(says)] : [] })
  })
})
