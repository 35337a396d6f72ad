const {
  compiled,
  component,
  editor,
  linkTo,
  preview,
  previews,
  stateIn,
  underlined,
  usePlayground,
  write,
} = require('./support/playground.cjs')
const LINKS = require('./links.json')

const { open, visit } = usePlayground()

test('runs the default example, with nothing from another host', async () => {
  const problems = await open(async (page) => {
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    await page.reload()
    await preview(page).getByLabel('Name').fill('Oak')
    await previews(page, 'Hello, Oak!')
    expect(requests.length).toBeGreaterThan(3)
    expect(requests.filter((url) => new URL(url).origin !== new URL(page.url()).origin)).toEqual([])
  })
  expect(problems).toEqual([])
})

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

test('an option that is hidden has no effect, and has one again when it is shown', () =>
  open(async (page) => {
    await write(page, 'export default ({ slots }) => <p {...{ title: "a" }}>one</p>')
    await page.getByLabel('Vue 3').check()
    await page.getByLabel('pragma').fill('not a name')
    await page.getByLabel('Problems').getByText('invalid-option').waitFor()
    await page.getByLabel('Vue 2.7').check()
    await previews(page, 'one')
    await page.getByLabel('functional').uncheck()
    await page.getByLabel('Vue 3').check()
    await page.getByLabel('pragma').fill('')
    expect(await page.getByLabel('functional').count()).toBe(0)
    await page.getByLabel('vue2Syntax').check()
    await page.getByLabel('functional').check()
    await compiled(page).getByText('_legacyFunctional').first().waitFor()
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

test('a source with a byte-order mark, CRLF and tabs gives the same places as a clean one', () =>
  open(
    async (page) => {
      await page.getByLabel('Problems').getByText('Warning on line 3').waitFor()
      await page.getByLabel('Runtime errors').getByText('Error on line 4').waitFor()
      expect(await underlined(page, 'warning')).toBe('id="b"')
      expect(await underlined(page, 'error')).toBe('x')
    },
    {
      fragment: linkTo(
        '\uFEFFexport default {\r\n\trender: () => (\r\n\t\t<p id="a" id="b">\r\n\t\t{null.x}</p>)\r\n}',
      ),
    },
  ))

test('the compiled code of a long source is shown to its end', () =>
  open((page) => compiled(page).getByText('"last"').waitFor(), {
    fragment: linkTo(`export default () => <p>${'<b id="a" title={a.b} />\n'.repeat(3000)}last</p>`),
  }))

test('a source that is too long to compile still opens whole, and one that is too large for a link says so', () =>
  open(
    async (page) => {
      await page.getByLabel('Problems').getByText('up to 200,000 characters').waitFor()
      await page.getByRole('button', { name: 'Share' }).click()
      expect(stateIn(page.url()).source).toHaveLength(200_004)
      await write(page, 'é'.repeat(1_000_000))
      await page.getByRole('status').getByText('too large for a link').waitFor()
    },
    { fragment: linkTo('// a\n'.repeat(40_000) + '// a') },
  ))
