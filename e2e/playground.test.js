const {
  compiled,
  component,
  editor,
  linkTo,
  messages,
  preview,
  previews,
  reports,
  stateIn,
  underlined,
  usePlayground,
  VAPOR,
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

test('a link opens whole with punctuation after it', () =>
  open(async (page) => {
    const { fragment, source } = LINKS.v1
    const address = page.url()
    const marks = [...'.,]>"\'`…。_', ').', '?!', '**', '__.', '--', '%29%2E', '%22', '%20and']
    for (const after of marks) {
      await page.goto(address + linkTo('// other'))
      await editor(page).getByText('// other').waitFor()
      await page.goto(address + fragment + after)
      await editor(page).getByText('// other').waitFor({ state: 'detached' })
      expect({ after, source: await editor(page).textContent() }).toEqual({ after, source })
    }
  }))

test('a link whose own last letter is a dash or an underscore opens, with one more after it too', async () => {
  const sources = Array.from(
    { length: 2000 },
    (_, count) => `// ${'a'.repeat(count % 7)} ${count}${'z'.repeat(count % 11)}`,
  )
  const source = sources.find((one) => /[-_]$/.test(linkTo(one)))
  for (const after of ['', '_'])
    await open(async (page) => expect(await editor(page).textContent()).toBe(source), {
      fragment: linkTo(source) + after,
    })
})

test.each([LINKS.v1.fragment.slice(0, -6), `${LINKS.v1.fragment.slice(0, -2)}...`, '#v1.AAAA', '#%%%', '#v9.abc'])(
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

describe.each([2, 3])('on Vue %i', (vue) => {
  const THROW = 'throw new Error("boom")'
  const BOOM = 'Error on line 1: boom'
  const run = (source, use) => open(use, { fragment: linkTo(source, { vue }) })

  const FAILURES = [
    ['setup', `export default { setup() { ${THROW} } }`, BOOM],
    [
      'setup, beside a render that needs it',
      `export default { setup() { ${THROW} }, render() { return <p>{this.a.b}</p> } }`,
      BOOM,
    ],
    ['the setup of a child', `const Child = { setup() { ${THROW} } }\n${component('<p><Child /></p>')}`, BOOM],
    ['data', `export default { data() { ${THROW} }, render() { return <p>{this.a.b}</p> } }`, BOOM],
    ['render', `export default { render() { ${THROW} }, mounted() { this.$refs.field.focus() } }`, BOOM],
    ['an error that wraps another', 'throw new Error(new Error("boom"))', BOOM],
    ['an error with no message', 'throw new Error()', 'Error on line 1: It was thrown with no message.'],
    ['a module with no component', 'export {}', 'Error: The module needs a component as its default export.'],
  ]

  test('a failure at the start gives one message, which says "Error" once', () =>
    run(component('<p>ready</p>'), async (page) => {
      const runAgain = page.getByRole('button', { name: 'Run again' })
      for (const [where, source, message] of FAILURES) {
        await write(page, component('<p>ready</p>'))
        await runAgain.waitFor({ state: 'detached' })
        await write(page, source)
        await runAgain.waitFor()
        expect({ where, said: await messages(page, 'Runtime errors') }).toEqual({ where, said: [message] })
      }
    }))

  test('a preview that is blank after an error gets no guess at another cause', () =>
    run(
      `export default { render: () => <div />, mounted() { setTimeout(() => { ${THROW} }, 500); setTimeout(() => alert('end'), 1500) } }`,
      async (page) => {
        await reports(page, 'alert: end')
        expect(await messages(page, 'Runtime errors')).toEqual([BOOM, 'Note on line 1: alert: end'])
      },
    ))

  test('after a child has failed in its setup, later errors and warnings are still told', () =>
    run(
      `const Child = { setup() { ${THROW} } }
      import { computed } from 'vue'
      export default {
        data: () => ({ isOpen: false }),
        render() {
          return <p>
            <button onClick={() => (this.isOpen = true)}>open</button>
            <button onClick={() => { computed(() => 1).value = 2; throw new Error('clicked') }}>fail</button>
            {this.isOpen && <Child />}
          </p>
        },
      }`,
      async (page) => {
        await preview(page).getByText('open').click()
        await reports(page, BOOM)
        await preview(page).getByText('fail').dblclick()
        await reports(page, '2 times: clicked')
        expect(await messages(page, 'Runtime errors')).toEqual([
          BOOM,
          expect.stringMatching(/^Warning on line 8, 2 times: .*readonly/),
          'Error on line 8, 2 times: clicked',
        ])
      },
    ))
})

describe('Vapor', () => {
  const IMPORT = "import { computed, defineComponent, defineVaporComponent, ref, version } from 'vue'\n"
  const vapor = (setup) => `${IMPORT}export default defineVaporComponent(() => { ${setup} })`
  const READY = vapor('return () => <p>ready on {version}</p>')
  const onVapor = (source, use, options) => open(use, { fragment: linkTo(source, { vue: 'vapor', options }) })

  test('is loaded only when chosen, and once', () =>
    open(async (page) => {
      const requests = []
      page.on('request', (request) => request.url().endsWith('/vapor.js') && requests.push(request))
      await page.reload()
      await previews(page, 'Hello, Vue!')
      expect(requests).toHaveLength(0)
      await page.getByLabel(VAPOR).check()
      await page.getByText('Vapor is experimental, and runs here on Vue 3.6').waitFor()
      await page.getByLabel('Problems').getByText('Note: Nothing here is Vapor').waitFor()
      for (const source of [READY, READY.replace('ready', 'again')]) {
        await write(page, source)
        await previews(page, source === READY ? 'ready on 3.6' : 'again on 3.6')
      }
      expect(await messages(page, 'Problems')).toEqual([])
      expect(requests).toHaveLength(1)
    }))

  test('says so if it cannot be loaded, and "Run again" loads it', () =>
    open(async (page) => {
      await page.route('**/vapor.js', (route) => route.abort())
      await page.getByLabel('Example').selectOption({ label: 'Vapor' })
      await reports(page, 'Vapor could not be loaded')
      await page.unroute('**/vapor.js')
      await page.getByRole('button', { name: 'Run again' }).click()
      await previews(page, 'Fell the oak')
      expect(await messages(page, 'Runtime errors')).toEqual([])
    }))

  test.each([
    [2, '2.7'],
    [3, '3.5'],
  ])('code on Vue %i gets one error, which names the fix', (vue, version) =>
    open(
      async (page) => {
        // Words in a comment or a string are not Vapor code.
        await previews(page, 'use vapor')
        for (const [source, line, marked] of [
          [READY, 1, 'defineVaporComponent'],
          [`export default () => {\n'use vapor'\nreturn <p>ready</p> }`, 2, "'use vapor'"],
          [
            `import * as V from 'vue'\n\nexport default V.defineVaporComponent(() => <p>ready</p>)`,
            3,
            'V.defineVaporComponent',
          ],
        ]) {
          await write(page, source)
          await page.getByLabel('Problems').getByText(`on line ${line}`).waitFor()
          expect(await messages(page, 'Problems')).toEqual([
            `Error on line ${line}: This is Vapor code, which Vue ${version} cannot run. Choose "Vapor" above.`,
          ])
          expect(await underlined(page, 'error')).toBe(marked)
        }
        await page.getByLabel(VAPOR).check()
        await previews(page, 'ready')
      },
      { fragment: linkTo(`// defineVaporComponent\n${component('<p>{"use vapor"}</p>')}`, { vue }) },
    ),
  )

  test('and vnodes hold each other', async () => {
    const logged = await onVapor(
      `${IMPORT}const Inner = defineVaporComponent((props) => () => <b>inner {props.n}</b>, { props: ['n'] })
      const Middle = defineComponent((props) => () => <p><Inner n={props.n * 2} /></p>, { props: ['n'] })
      export default defineVaporComponent(() => {
        const n = ref(1)
        return () => <div><button onClick={() => n.value++}>more</button><Middle n={n.value} /></div>
      })`,
      async (page) => {
        await preview(page).getByText('more').click()
        await previews(page, 'inner 4')
        await write(page, `export default () => { 'use vapor'; return <p>a function</p> }`)
        await previews(page, 'a function')
        expect(await messages(page, 'Runtime errors')).toEqual([])
      },
    )
    expect(logged).toEqual([])
  })

  test('has no switch or view that does not apply, and the switches are kept for Vue 3', () =>
    onVapor(
      READY,
      async (page) => {
        await previews(page, 'ready')
        const shown = await page.getByLabel('Options').locator('label').allTextContents()
        expect(shown.join('')).toBe(' vModel vOn mergeProps transformOn enableObjectSlotsisCustomElement ')
        expect(await page.getByLabel('Reuse').count()).toBe(0)
        await page.getByLabel('After hewn migrate').check()
        await page.getByText('so it does not apply to Vapor').waitFor()
        expect(await page.getByLabel('Migrated code').count()).toBe(0)
        await page.getByLabel('Vue 3').check()
        expect(await page.getByLabel('optimize').isChecked()).toBe(true)
      },
      { optimize: true, vue2Syntax: true, pragma: 'not a name' },
    ))

  test('gives one message for a failure at the start, with its line', () =>
    onVapor(READY, async (page) => {
      const runAgain = page.getByRole('button', { name: 'Run again' })
      for (const setup of [
        'throw new Error("boom")',
        'return () => { throw new Error("boom") }',
        'const fail = () => { throw new Error("boom") }; return () => <p>{fail()}</p>',
        'const Child = defineVaporComponent(() => { throw new Error("boom") }); return () => <p><Child /></p>',
      ]) {
        await write(page, READY)
        await runAgain.waitFor({ state: 'detached' })
        await write(page, vapor(setup))
        await runAgain.waitFor()
        expect([setup, await messages(page, 'Runtime errors')]).toEqual([setup, ['Error on line 2: boom']])
      }
    }))

  test('tells each error and warning of a component that is running', () =>
    onVapor(
      vapor(`const n = ref(0)
      const shown = (name) => { if (n.value) throw new Error(name) }
      const Child = defineVaporComponent(() => () => <i>{shown('second')}</i>)
      const spoil = () => (computed(() => 1).value = n.value++)
      return () => <p><button onClick={spoil}>spoil</button><b>{shown('first')}</b><Child /></p>`),
      async (page) => {
        await preview(page).getByText('spoil').click()
        await reports(page, 'second')
        expect(await messages(page, 'Runtime errors')).toEqual([
          expect.stringMatching(/^Warning on line 5: .*readonly/),
          'Error on line 3: first',
          'Error on line 3: second',
        ])
      },
    ))

  test('comes back from a link and from a draft, beside a draft that was stored without it', () =>
    open(async (page) => {
      const old = { source: component('<p>old</p>'), vue: 3, typescript: true, options: { optimize: true } }
      await page.evaluate((draft) => sessionStorage.setItem('hewn-drafts', JSON.stringify([draft])), old)
      await page.reload()
      const choose = (label) => page.getByLabel('Example').selectOption({ label })
      const share = () => page.getByRole('button', { name: 'Share' }).click()
      await write(page, READY)
      await page.getByLabel(VAPOR).check()
      await page.getByLabel('transformOn').check()
      await share()
      const link = page.url()
      expect(link).toContain('#v2.')

      await choose('Your own code')
      await page.reload()
      await previews(page, 'old')
      expect(page.url()).toContain('#v1.')
      expect(stateIn(page.url())).toMatchObject(old)
      await choose('Your own code 2')
      await previews(page, 'ready on 3.6')
      await share()
      expect(stateIn(page.url())).toEqual(stateIn(link))
      await visit(link, async (other) => {
        await previews(other, 'ready on 3.6')
        expect(await other.getByLabel('transformOn').isChecked()).toBe(true)
      })
    }))
})

function isCursorInSight() {
  const { left, top, bottom } = document.querySelector('.cm-cursor').getBoundingClientRect()
  return [top + 1, bottom - 1].every((y) => document.elementFromPoint(left, y)?.closest('.cm-scroller'))
}

test.each([
  ['a desktop', 1280, 720],
  ['a phone', 360, 640],
  ['a phone held sideways', 844, 390],
  ['a small phone held sideways', 568, 320],
  ['a desktop at 400% zoom', 320, 180],
])('on %s, each pane has room, and the bar of problems leaves the cursor in sight', (_, width, height) =>
  open(
    async (page) => {
      await previews(page, 'ready')
      const heights = await page
        .locator('.editor, .stage, .code')
        .evaluateAll((all) => all.map((pane) => pane.clientHeight))
      expect(Math.min(...heights)).toBeGreaterThanOrEqual(120)
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)

      await editor(page).press('ControlOrMeta+End')
      await page.keyboard.insertText('const a: number = 1')
      await page.getByLabel('Problems').getByText('Error on line 62').waitFor()
      await page.waitForFunction(isCursorInSight)

      // The bar is there already as the cursor comes down to it.
      await page.keyboard.press('ControlOrMeta+Home')
      await page.evaluate(() => scrollTo(0, 0))
      await page.keyboard.press('ControlOrMeta+End')
      await page.locator('.cm-activeLine').getByText('number').waitFor()
      await page.waitForFunction(isCursorInSight)
    },
    {
      viewport: { width, height },
      fragment: linkTo(`${component('<p>ready</p>')}\n${'//\n'.repeat(60)}`, { vue: 3, options: { vue2Syntax: true } }),
    },
  ),
)
