// Every example app has a field, a button that counts, and an <output> that greets.
const { launchChromium } = require('./browser.cjs')
const { serve } = require('./serve.cjs')

/** Gives `visit(url, use, pageOptions)`, which resolves to the errors and warnings that the page logged. */
function useBrowser() {
  let browser
  beforeAll(async () => (browser = await launchChromium()))
  afterAll(() => browser?.close())

  async function visit(url, use, options) {
    const page = await browser.newPage(options)
    const problems = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => /^(error|warning)$/.test(message.type()) && problems.push(message.text()))
    try {
      await page.goto(url)
      await use(page)
      return problems
    } catch (error) {
      throw Object.assign(error, { message: `${error.message}\nThe page logged: ${problems.join('\n')}` })
    } finally {
      await page.close()
    }
  }

  async function visitFolder(folder, use = typeAndClick) {
    const server = await serve(folder)
    return visit(server.url, use).finally(server.stop)
  }

  return { visit, visitFolder }
}

const shows = (page, text) => page.locator('output').getByText(text, { exact: true }).waitFor()

async function typeAndClick(page) {
  await page.locator('input').pressSequentially('Oak')
  await page.getByRole('button').click()
  await shows(page, 'Hello Oak 1')
}

/** Edits the child. Only a parent that kept its state, in a page that did not reload, still shows the name. */
async function editsInPlace(page, project) {
  await typeAndClick(page)
  for (const [from, to] of [
    ['Hello', 'Hi'],
    ['Hi', 'Hello'],
  ]) {
    project.edit('src/Greeting.jsx', from, to)
    await shows(page, `${to} Oak 1`)
    // File watchers drop a change that follows another too closely.
    await page.waitForTimeout(300)
  }
}

module.exports = { editsInPlace, shows, typeAndClick, useBrowser }
