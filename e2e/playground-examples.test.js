// Each example is used as a visitor would, on each Vue.
const {
  compiled,
  editor,
  messages,
  preview,
  previews,
  usePlayground,
  VAPOR,
  VUES,
  write,
} = require('./support/playground.cjs')

const { open } = usePlayground()

const click = (frame, name) => frame.getByRole('button', { name }).click()

/** `text` is all that the preview shows after the steps. */
const EXAMPLES = {
  Forms: {
    async steps(frame) {
      await frame.getByLabel('Cups').fill('3')
      await frame.getByLabel('Size').selectOption('large')
      await frame.getByLabel('sugar').check()
    },
    text: 'Cups smalllargemilksugar{ "cups": 3, "size": "large", "extras": [ "sugar" ] }',
  },
  Welcome: {
    async steps(frame) {
      await frame.getByLabel('Name').fill(' Oak ')
      await click(frame, 'Click me')
    },
    text: 'Hello, Oak! Click meClicks: 1',
  },
  'Event modifiers': {
    async steps(frame) {
      await frame.getByPlaceholder('Press Enter').press('a')
      await frame.getByPlaceholder('Press Enter').press('Enter')
      for (const name of ['Stop', 'Once', 'Once']) await click(frame, name)
    },
    text: 'StopOncebubbled up bubbled up only once stopped enter',
  },
  'Conditions and fragments': {
    async steps(frame) {
      await click(frame, 'Count: 0')
      await frame.getByText('Odd.').waitFor()
      await click(frame, 'Count: 1')
    },
    text: 'Count: 2Even.Squared4',
  },
  Slots: { steps: (frame) => frame.locator('p > b').getByText('ash').waitFor(), text: 'Timberoakash' },
  Spreads: {
    async steps(frame) {
      await frame.locator('[title="From the spread"][style*="padding"][style*="bold"]').click()
    },
    text: '1 and 1',
  },
  'JSX anywhere': { steps: (frame) => click(frame, 'Save'), text: 'Oak SaveSaved, after an await.' },
  'Optimize and v-memo': {
    async steps(frame) {
      await frame.getByLabel('Note').fill('a')
      await click(frame, 'Row 3')
      await frame.getByLabel('Note').fill('b')
    },
    text: 'Row 1Row 2Row 3 is pickedAt the last pick, the note was "a".',
  },
  TypeScript: {
    steps: (frame) => frame.getByLabel('Hardness').selectOption({ label: 'Pine' }),
    text: 'OakPine Hardness: 380',
  },
  'Vue 2 source on Vue 3': { steps: (frame) => click(frame, 'Clicks: 0'), text: 'One sourceClicks: 1' },
  Warnings: { steps: (frame) => click(frame, 'Hover over the marks'), text: 'Hover over the marks', warnings: 3 },
}

test.each(VUES)('every example with vnodes works on %s, which stays chosen', async (vue) => {
  const logged = await open(async (page) => {
    await page.getByLabel(vue).check()
    await previews(page, 'Hello, Vue!')
    const titles = await page.getByLabel('Example').locator('option').allTextContents()
    expect(titles.sort()).toEqual([...Object.keys(EXAMPLES), 'Vapor'].sort())
    for (const [label, { steps, text, warnings = 0 }] of Object.entries(EXAMPLES)) {
      await page.getByLabel('Example').selectOption({ label })
      await steps(preview(page))
      const shown = await preview(page).locator('body > div').textContent()
      expect({
        label,
        text: shown.replace(/\s+/g, ' '),
        isChosen: await page.getByLabel(vue).isChecked(),
        isVue3: (await preview(page).locator('[data-v-app]').count()) > 0,
        warnings: (await messages(page, 'Problems')).length,
        errors: await messages(page, 'Runtime errors'),
      }).toEqual({ label, text, isChosen: true, isVue3: vue === 'Vue 3', warnings, errors: [] })
    }
  })
  expect(logged).toEqual([])
})

test.each(VUES)('on %s, what hewn migrate makes of the Vue 2 example works on plain Vue 3', async (vue) => {
  const label = 'Vue 2 source on Vue 3'
  const logged = await open(async (page) => {
    await page.getByLabel(vue).check()
    await page.getByLabel('Example').selectOption({ label })
    await previews(page, 'Clicks: 0')
    await page.getByLabel('After hewn migrate').check()
    await page.getByText('choose Vue 3 with vue2Syntax off').waitFor()
    const migrated = await page.getByLabel('Migrated code').textContent()
    expect(await messages(page, 'Left as it was')).toEqual([])

    await page.getByLabel('Example').selectOption({ label: 'Welcome' })
    await page.getByLabel('Vue 3').check()
    await previews(page, 'Hello, Vue!')
    expect(await page.getByLabel('vue2Syntax').isChecked()).toBe(false)
    await write(page, migrated)
    await EXAMPLES[label].steps(preview(page))
    expect(await preview(page).locator('[data-v-app]').textContent()).toBe(EXAMPLES[label].text)
    expect([await messages(page, 'Problems'), await messages(page, 'Runtime errors')]).toEqual([[], []])
  })
  expect(logged).toEqual([])
})

async function useTasks(page) {
  const frame = preview(page)
  await frame.getByLabel('Fell the oak').check()
  await previews(page, 'All done')
  await frame.getByLabel('New task').fill('Hew')
  await click(frame, 'Add')
  await previews(page, '1 to do')
  expect(await frame.locator('li').allTextContents()).toEqual([' Fell the oak', ' Hew'])
  expect(await frame.getByLabel('Fell the oak').isChecked()).toBe(true)
  expect(await frame.getByLabel('New task').inputValue()).toBe('')
  await click(frame, 'Clear')
  await click(frame, 'Start again')
  expect(await frame.locator('body > div').textContent()).toBe(' Add Rest1 to do Clear')
  expect([await messages(page, 'Problems'), await messages(page, 'Runtime errors')]).toEqual([[], []])
}

test('the Vapor example chooses Vapor, and does the same as with defineComponent on Vue 3', async () => {
  const logged = await open(
    async (page) => {
      await page.getByLabel('Example').selectOption({ label: 'Vapor' })
      await useTasks(page)
      expect(await page.getByLabel(VAPOR).isChecked()).toBe(true)
      expect(await compiled(page).textContent()).toContain('runtime/vapor')
      expect(await compiled(page).textContent()).not.toContain('createVNode')

      const source = (await editor(page).locator('.cm-line').allTextContents()).join('\n')
      await write(page, source.replaceAll('defineVaporComponent', 'defineComponent'))
      await page.getByLabel('Vue 3').check()
      await page.getByLabel('Problems').locator('li').waitFor({ state: 'detached' })
      await compiled(page).getByText('_createVNode').first().waitFor()
      await previews(page, 'Fell the oak')
      await page.locator('iframe[title="Starting"]').waitFor({ state: 'detached' })
      await useTasks(page)
    },
    { viewport: { width: 1280, height: 1100 } },
  )
  expect(logged).toEqual([])
})

test('another example leaves Vapor for Vue 3, and undo comes back to Vapor', () =>
  open(async (page) => {
    await page.getByLabel('Example').selectOption({ label: 'Vapor' })
    await previews(page, 'Fell the oak')
    await page.getByLabel('Example').selectOption({ label: 'Vue 2 source on Vue 3' })
    await previews(page, 'Clicks: 0')
    expect(await page.getByLabel('Vue 3').isChecked()).toBe(true)
    await editor(page).press('ControlOrMeta+z')
    await previews(page, 'Fell the oak')
    expect(await page.getByLabel(VAPOR).isChecked()).toBe(true)
  }))
