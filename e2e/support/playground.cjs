const path = require('node:path')
const { deflateSync, inflateSync } = require('node:zlib')
const { root } = require('../../test/support/loader.cjs')
const { useBrowser } = require('./app.cjs')
const { serve } = require('./serve.cjs')

const VUES = ['Vue 2.7', 'Vue 3']
const VAPOR = 'Vapor (experimental)'

/** Gives `open(use, { fragment, ...pageOptions })` for the built playground, and `visit` for any address. */
function usePlayground() {
  const { visit } = useBrowser()
  let server
  beforeAll(async () => (server = await serve(path.join(root, 'packages/playground/dist'))))
  afterAll(() => server.stop())
  return { visit, open: (use, { fragment = '', ...options } = {}) => visit(server.url + fragment, use, options) }
}

const preview = (page) => page.frameLocator('iframe[title="Preview"]')
const previews = (page, text) => preview(page).getByText(text).first().waitFor()
const editor = (page) => page.getByRole('textbox', { name: 'Source' })
const compiled = (page) => page.getByLabel('Compiled code')
const reports = (page, text) => page.getByLabel('Runtime errors').getByText(text).first().waitFor()
const messages = (page, list) => page.getByLabel(list).locator('li').allTextContents()
const textOf = async (locator) => (await locator.allTextContents()).join('')
const underlined = (page, severity) => textOf(page.locator(`.cm-lintRange-${severity}`))
const component = (jsx) => `export default { render() { return ${jsx} } }`

async function write(page, source) {
  await editor(page).click()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(source)
}

// The formats, as docs/playground.md gives them.
function linkTo(source, state) {
  const json = JSON.stringify({ source, vue: 2, typescript: false, options: {}, ...state })
  return `#v${state?.vue === 'vapor' ? 2 : 1}.${deflateSync(json).toString('base64url')}`
}
const stateIn = (link) => JSON.parse(inflateSync(Buffer.from(link.split(/#v[12]\./)[1], 'base64url')))

module.exports = {
  compiled,
  component,
  editor,
  linkTo,
  messages,
  preview,
  previews,
  reports,
  stateIn,
  textOf,
  underlined,
  usePlayground,
  VAPOR,
  VUES,
  write,
}
