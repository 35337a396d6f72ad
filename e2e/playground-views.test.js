// What the playground shows of the compiler, and how the page is laid out.
const {
  compiled,
  component,
  editor,
  linkTo,
  messages,
  previews,
  textOf,
  usePlayground,
  VUES,
  write,
} = require('./support/playground.cjs')

const { open } = usePlayground()
const PHONE = { viewport: { width: 360, height: 640 } }

async function select(page, source, text) {
  await editor(page).press('ControlOrMeta+Home')
  for (let count = source.indexOf(text); count > 0; count--) await page.keyboard.press('ArrowRight')
  for (let count = text.length; count > 0; count--) await page.keyboard.press('Shift+ArrowRight')
  return textOf(compiled(page).locator('mark'))
}

test('selecting source highlights what it became', () =>
  open(async (page) => {
    await previews(page, 'Hello, Vue!')
    await editor(page).getByText('Click me').click({ clickCount: 3 })
    await compiled(page).locator('mark').getByText('Click me').waitFor()
    expect(await textOf(compiled(page).locator('mark'))).not.toContain('Hello')
  }))

test.each([2, 3])('on Vue %i, the highlight covers v-if and v-memo', (vue) => {
  const source = 'x=><p><b v-if={x.a}>B</b><i v-else>I</i><u v-memo={[x.c]}>U</u></p>'
  return open(
    async (page) => {
      await compiled(page).getByText('_memo').first().waitFor()
      expect(await select(page, source, 'v-if')).toMatch(/^x\.a \? ?$/)
      expect(await select(page, source, 'v-else')).toMatch(/^[^B]*"i".*"I"[^U]*$/)
      expect(await select(page, source, 'v-memo')).toMatch(/^_memo.*\[x\.c\][^U]*$/)
      expect(await select(page, source, '<b v-if={x.a}>B</b>')).toMatch(/^x\.a \? .*"B"[^I]*$/)
    },
    { fragment: linkTo(source, { vue }) },
  )
})

test.each(VUES)('on %s, the source shows what optimize reuses, and why it leaves the rest plain', (vue) =>
  open(async (page) => {
    const reused = '<p><b>{this.a}</b> and <i /></p>'
    await page.getByLabel(vue).check()
    await write(page, component(`<div>\n${reused}\n<input ref="field" /></div>`))
    await page.getByLabel('optimize').check()
    await page.getByLabel('Reuse').getByText('3 of 5').waitFor()
    expect(await textOf(editor(page).locator('.reused'))).toBe(reused)
    expect(await textOf(editor(page).getByTitle('It has a ref'))).toBe('<input')
    expect(await messages(page, 'Reuse')).toEqual([
      expect.stringMatching(/^<div> on line 1: It is the root/),
      '<input> on line 3: It has a ref.',
    ])
    await page.getByLabel('optimize').uncheck()
    await page.locator('.reused, .plain').first().waitFor({ state: 'detached' })
  }),
)

test('the source is shown as hewn migrate rewrites it, with what it leaves', () =>
  open(async (page) => {
    const source = (attribute) => component(`(\n<p\n  ${attribute}>\n<b hookInsert={this.f}>text</b></p>)`)
    await write(page, source('attrsTitle="a"'))
    await page.getByLabel('After hewn migrate').check()
    const view = page.getByLabel('Migrated code')
    await view.getByText('hookInsert').waitFor()
    expect(await view.textContent()).toBe(source('title="a"'))
    expect(await textOf(view.locator('mark'))).toBe('  title="a">\n')
    expect(await messages(page, 'Left as it was')).toEqual([
      expect.stringMatching(/^Warning on line 4:.*onVnodeMounted/),
    ])

    await page.getByLabel('Example').selectOption({ label: 'Vue 2 source on Vue 3' })
    await view.getByText('Panel').first().waitFor()
    expect(await view.textContent()).toContain('onClick={() => this.n++}')
  }))

test('a rewrite of very many lines is shown with no marks', () =>
  open(
    async (page) => {
      await page.getByLabel('After hewn migrate').check()
      await page.getByText('rewrites 1100 places').waitFor()
      expect(await page.getByLabel('Migrated code').locator('mark').count()).toBe(0)
    },
    { fragment: linkTo(component(`<p>\n${'<b attrsId="a" />\n'.repeat(1100)}</p>`)) },
  ))

function contrastOf(element) {
  const luminance = (colour) => {
    const [red, green, blue] = colour.match(/[\d.]+/g).map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
  }
  let holder = element
  while (getComputedStyle(holder).backgroundColor === 'rgba(0, 0, 0, 0)') holder = holder.parentElement
  const { backgroundColor, backgroundImage } = getComputedStyle(holder)
  const [dark, light] = [backgroundColor, getComputedStyle(element).color].map(luminance).sort()
  return backgroundImage === 'none' ? (light + 0.05) / (dark + 0.05) : 0
}

test.each(['light', 'dark'])('the search panel is readable in the %s theme', (colorScheme) =>
  open(
    async (page) => {
      await editor(page).press('ControlOrMeta+f')
      await page.keyboard.type('Hello')
      const parts = await page.locator('.cm-search :is(.cm-textfield, button, label), .cm-searchMatch').all()
      expect(parts.length).toBeGreaterThan(8)
      for (const part of parts) expect(await part.evaluate(contrastOf)).toBeGreaterThan(4.5)
      const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor)
      expect(Number(background.match(/\d+/)) < 128).toBe(colorScheme === 'dark')
    },
    { colorScheme },
  ),
)

function describeFocus() {
  const element = document.activeElement
  const { top, left } = (element.closest('section') ?? element).getBoundingClientRect()
  return { name: element.ariaLabel ?? (element.title || element.textContent), top: top + scrollY, left }
}

test.each([
  ['a desktop', {}],
  ['a phone', PHONE],
])('on %s, Tab goes through the page from top to bottom, and leaves the editor', (_, options) =>
  open(async (page) => {
    await previews(page, 'Hello, Vue!')
    const stops = []
    for (let presses = 0; presses < 16; presses++) {
      await page.keyboard.press('Tab')
      stops.push(await page.evaluate(describeFocus))
    }
    const parts = ['Example', 'Share', 'Source', 'Preview', 'Compiled code']
    const tops = stops.filter(({ name }) => parts.includes(name)).map(({ top }) => Math.round(top / 10))
    expect([...new Set(stops.map(({ name }) => name))].filter((name) => parts.includes(name))).toEqual(parts)
    expect(tops).toEqual([...tops].sort((a, b) => a - b))
  }, options),
)

test('a phone shows every warning with no scrolling', () =>
  open(async (page) => {
    await page.getByLabel('Example').selectOption({ label: 'Warnings' })
    await previews(page, 'Hover over the marks')
    const isInSight = (item) => {
      const { left, bottom } = item.getBoundingClientRect()
      return item.contains(document.elementFromPoint(left + 20, bottom - 4))
    }
    const items = await page.getByLabel('Problems').locator('li').all()
    expect(await Promise.all(items.map((item) => item.evaluate(isInSight)))).toEqual([true, true, true])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  }, PHONE))
