const path = require('node:path')
const { root } = require('../test/support/loader.cjs')
const { useBrowser } = require('./support/app.cjs')
const { serve } = require('./support/serve.cjs')
const LINKS = require('./links.json')

const { visit } = useBrowser()
let server
beforeAll(async () => (server = await serve(path.join(root, 'packages/playground/dist'))))
afterAll(() => server.stop())

const preview = (page) => page.frameLocator('iframe[title="Preview"]')
const previews = (page, text) => preview(page).getByText(text).first().waitFor()
const editor = (page) => page.getByRole('textbox', { name: 'Source' })
const compiled = (page) => page.getByLabel('Compiled code')
const component = (jsx) => `export default { render() { return ${jsx} } }`

async function write(page, source) {
  await editor(page).click()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(source)
}

function open(use, { fragment = '', ...options } = {}) {
  return visit(server.url + fragment, use, options)
}

test('runs the default example, with nothing from another host', async () => {
  const problems = await open(async (page) => {
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    await page.reload()
    await preview(page).getByLabel('Name').fill('Oak')
    await previews(page, 'Hello, Oak!')
    expect(requests.length).toBeGreaterThan(3)
    expect(requests.filter((url) => !url.startsWith(server.url))).toEqual([])
  })
  expect(problems).toEqual([])
})

test('every example runs, and only the last has warnings', () =>
  open(async (page) => {
    const titles = await page.getByLabel('Example').locator('option').allTextContents()
    for (const label of titles.slice(1)) {
      const before = await preview(page).locator('body > div').textContent()
      await page.getByLabel('Example').selectOption({ label })
      await preview(page).locator('body > div').filter({ hasNotText: before }).waitFor()
      expect([label, await page.locator('.problems li').count()]).toEqual([label, label === 'Warnings' ? 3 : 0])
    }
  }))

test('the switches change the code', () =>
  open(async (page) => {
    await write(page, component('<p><b>{1 as number}</b><i /></p>'))
    await page.getByLabel('TypeScript').check()
    await page.getByLabel('optimize').check()
    await compiled(page).getByText('_anchor').first().waitFor()
    await page.getByLabel('Vue 3').check()
    await compiled(page).getByText('_createVNode').first().waitFor()
    await preview(page).locator('[data-v-app] b').getByText('1').waitFor()
  }))

test('selecting source highlights what it became', () =>
  open(async (page) => {
    await editor(page).getByText('Click me').click({ clickCount: 3 })
    await compiled(page).locator('mark').getByText('Click me').waitFor()
    expect((await compiled(page).locator('mark').allTextContents()).join('')).not.toContain('Hello')
  }))

test('errors are marked with their fix, and the last good output stays', () =>
  open(async (page) => {
    await previews(page, 'Hello, Vue!')
    await write(page, component('<input vModel={this.get()} />'))
    await page.getByLabel('Problems').getByText('such as `this.name`').waitFor()
    expect((await page.locator('.cm-lintRange-error').allTextContents()).join('')).toBe('this.get()')
    expect(await compiled(page).textContent()).toContain('Hello')
    await write(page, component('<p>{this.none.x}</p>'))
    await page.getByLabel('Runtime errors').getByText('TypeError').waitFor()
    await previews(page, 'Hello, Vue!')
  }))

test('a link keeps the source and the options, and its code stays in the sandbox', () =>
  open(async (page) => {
    const markup = '<img src=x id=injected>'
    await write(
      page,
      `let reach = "sealed é"\ntry { reach = parent.document.title } catch {}\nparent.postMessage("${markup}", "*")\n${component('<p>{reach}</p>')}`,
    )
    await page.getByLabel('flatSpread').check()
    await page.getByRole('button', { name: 'Share' }).click()
    await page.getByRole('status').getByText('The link is').waitFor()
    await visit(page.url(), async (other) => {
      await previews(other, 'sealed é')
      await other.getByLabel('Runtime errors').getByText(markup).waitFor()
      expect(await other.getByLabel('flatSpread').isChecked()).toBe(true)
      expect(await other.locator('#injected').count()).toBe(0)
    })
  }))

// Links that users hold. Add one for each new format, and never change these.
test.each(Object.entries(LINKS))('a link in format %s opens whole', (_, { fragment, source, checked, shows }) =>
  open(
    async (page) => {
      await previews(page, shows)
      expect(await editor(page).textContent()).toBe(source)
      for (const label of checked) expect(await page.getByLabel(label).isChecked()).toBe(true)
    },
    { fragment },
  ),
)

test.each([LINKS.v1.fragment.slice(0, -6), '#v1.AAAA', '#%%%', '#v9.abc'])(
  'the link %s gives a message and the default example',
  (fragment) =>
    open(
      async (page) => {
        await page.getByRole('status').getByText('Here is the default example').waitFor()
        await previews(page, 'Hello, Vue!')
      },
      { fragment },
    ),
)

test('the keyboard reaches every part, and leaves the editor', () =>
  open(async (page) => {
    await previews(page, 'Hello, Vue!')
    const names = []
    for (let presses = 0; presses < 16; presses++) {
      await page.keyboard.press('Tab')
      names.push(
        await page.evaluate(
          () =>
            document.activeElement.ariaLabel ?? (document.activeElement.title || document.activeElement.textContent),
        ),
      )
    }
    expect(names).toEqual(expect.arrayContaining(['Example', 'Share', 'Source', 'Compiled code', 'Preview']))
  }))

test('it fits a phone, and follows the colour scheme', () =>
  open(
    async (page) => {
      await previews(page, 'Hello, Vue!')
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
      const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
      const light = await background()
      await page.emulateMedia({ colorScheme: 'dark' })
      expect(await background()).not.toBe(light)
    },
    { viewport: { width: 360, height: 700 } },
  ))
