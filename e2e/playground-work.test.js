// The playground never loses what was written, and never hangs.
const {
  component,
  editor,
  linkTo,
  messages,
  preview,
  previews,
  reports,
  stateIn,
  usePlayground,
  VUES,
  write,
} = require('./support/playground.cjs')

const { open } = usePlayground()
const MINE = component('<p>mine</p>')

const menu = (page) => page.getByLabel('Example')
const holds = (page, text) => editor(page).filter({ hasText: text }).waitFor()
const share = (page) => page.getByRole('button', { name: 'Share' }).click()

describe('an edit comes back', () => {
  test('with Back, after any number of examples, and Forward leads on again', () =>
    open(async (page) => {
      await write(page, 'first')
      await write(page, MINE)
      await menu(page).selectOption({ label: 'Forms' })
      await menu(page).selectOption({ label: 'Slots' })
      await page.goBack()
      await previews(page, 'mine')
      expect(await editor(page).textContent()).toBe(MINE)
      await page.goForward()
      await previews(page, 'Timber')
    }))

  test('with Back, when there were several', () =>
    open(async (page) => {
      for (const source of ['one', 'two']) {
        await write(page, source)
        await menu(page).selectOption({ label: 'Forms' })
      }
      await page.goBack()
      await holds(page, /^two$/)
      await page.goBack()
      await holds(page, /^one$/)
    }))

  test('with the other arrow key or with undo, and has its switches', () =>
    open(async (page) => {
      await write(page, MINE)
      await page.getByLabel('optimize').check()
      await menu(page).press('ArrowDown')
      await previews(page, 'Hello, Vue!')
      await menu(page).press('ArrowUp')
      await previews(page, 'mine')
      expect(await page.getByLabel('optimize').isChecked()).toBe(true)
      await write(page, 'quick')
      await menu(page).press('ArrowDown')
      await editor(page).press('ControlOrMeta+z')
      await holds(page, /^quick$/)
      expect(await page.getByLabel('optimize').isChecked()).toBe(true)
    }))

  test('from the menu, after an example has been edited too', () =>
    open(async (page) => {
      await write(page, MINE)
      await menu(page).selectOption({ label: 'Forms' })
      await write(page, 'second')
      await menu(page).selectOption({ label: 'Your own code' })
      await holds(page, MINE)
      await menu(page).selectOption({ label: 'Your own code 2' })
      await holds(page, /^second$/)
    }))

  test('with Back, after a link has been opened over it', () =>
    open(async (page) => {
      await write(page, 'first')
      await write(page, MINE)
      await page.evaluate((fragment) => (location.hash = fragment), linkTo(component('<p>theirs</p>')))
      await previews(page, 'theirs')
      await page.goBack()
      await previews(page, 'mine')
    }))

  test('when storage is blocked', () =>
    open(async (page) => {
      await page.evaluate(() => {
        Object.defineProperty(window, 'sessionStorage', {
          get() {
            throw new DOMException('', 'SecurityError')
          },
        })
      })
      await write(page, MINE)
      await menu(page).selectOption({ label: 'Forms' })
      await page.goBack()
      await previews(page, 'mine')
    }))
})

describe('no draft is overwritten', () => {
  const undo = (page) => editor(page).press('ControlOrMeta+z')
  const redo = (page) => editor(page).press('ControlOrMeta+Shift+z')
  const shows = (page, source) => holds(page, new RegExp(`^${source}$`))

  /** The source of each draft in the menu. */
  async function draftsOf(page) {
    const sources = []
    for (const label of await menu(page).getByText('Your own code').allTextContents()) {
      await menu(page).selectOption({ label })
      sources.push(await editor(page).textContent())
    }
    return sources
  }

  const withTwoDrafts = (use) =>
    open(async (page) => {
      await write(page, 'one')
      await menu(page).selectOption({ label: 'Forms' })
      await write(page, 'two')
      await use(page)
    })

  async function back(page, source) {
    await page.goBack()
    await shows(page, source)
  }

  test('by undo after Back, in the menu or in the history', () =>
    withTwoDrafts(async (page) => {
      await back(page, 'one')
      await undo(page)
      await shows(page, 'two')
      await page.keyboard.press('End')
      await page.keyboard.type('!')
      await back(page, 'one')
      expect(await draftsOf(page)).toEqual(['one', 'two!'])
    }))

  test('by undo and redo after Forward', () =>
    withTwoDrafts(async (page) => {
      await back(page, 'one')
      await page.goForward()
      await shows(page, 'two')
      await undo(page)
      await shows(page, 'one')
      await redo(page)
      await shows(page, 'two')
      expect(await draftsOf(page)).toEqual(['one', 'two'])
    }))

  test('by undo after a link has been opened, or a draft chosen', () =>
    withTwoDrafts(async (page) => {
      await page.evaluate((fragment) => (location.hash = fragment), linkTo('theirs'))
      await shows(page, 'theirs')
      await undo(page)
      await shows(page, 'two')
      await menu(page).selectOption({ label: 'Your own code' })
      await undo(page)
      await shows(page, 'two')
      expect(await draftsOf(page)).toEqual(['one', 'two', 'theirs'])
    }))

  test('by undo all the way, though a move to other code then ends redo', () =>
    withTwoDrafts(async (page) => {
      await write(page, 'longer')
      await back(page, 'one')
      for (let step = 0; step < 10; step++) await undo(page)
      await previews(page, 'Hello, Vue!')
      expect(await draftsOf(page)).toEqual(['one', 'longer'])
    }))

  test('by a move away from text that undo has led to, while typing there goes on with the draft', () =>
    open(async (page) => {
      for (const source of ['one', 'wrong']) await write(page, source)
      await undo(page)
      await write(page, 'right')
      await undo(page)
      await menu(page).selectOption({ label: 'Forms' })
      expect(await draftsOf(page)).toEqual(['right', 'one'])
    }))

  test('by a reload, when the history has forgotten it', () =>
    withTwoDrafts(async (page) => {
      await back(page, 'one')
      await menu(page).selectOption({ label: 'Slots' })
      await page.reload()
      await previews(page, 'Timber')
      expect(await draftsOf(page)).toEqual(['one', 'two'])
    }))

  test('by typing while the entry that Back has led to is still being read', () =>
    withTwoDrafts(async (page) => {
      await page.evaluate(() => {
        const { text } = Blob.prototype
        const released = new Promise((release) => (window.release = release))
        Blob.prototype.text = function () {
          return released.then(() => text.call(this))
        }
      })
      await page.goBack()
      await write(page, 'late')
      await page.evaluate(() => window.release())
      await shows(page, 'one')
      await page.reload()
      await shows(page, 'one')
      expect(await draftsOf(page)).toEqual(['one', 'late'])
    }))
})

describe.each([
  ['throws', 'throw new DOMException("Too many", "SecurityError")'],
  ['is ignored', ''],
])('when a change of the address %s', (_, refusal) => {
  const refuse = (page, method) => page.evaluate(`history.${method} = () => { ${refusal} }; 0`)

  test('the page says so, shares the current link, and catches up', async () => {
    const problems = await open(
      async (page) => {
        await refuse(page, 'replaceState')
        await write(page, MINE)
        await previews(page, 'mine')
        await page.getByRole('status').getByText('out of date').waitFor()
        await share(page)
        await page.getByRole('status').getByText('The link is copied').waitFor()
        expect(stateIn(await page.evaluate(() => navigator.clipboard.readText())).source).toBe(MINE)
        await page.evaluate(() => delete history.replaceState)
        await page.waitForURL(/#v1/)
        expect(stateIn(page.url()).source).toBe(MINE)
      },
      { permissions: ['clipboard-read', 'clipboard-write'] },
    )
    expect(problems).toEqual([])
  })

  test('Back still gives the edit', () =>
    open(async (page) => {
      await refuse(page, 'replaceState')
      await write(page, MINE)
      await menu(page).selectOption({ label: 'Slots' })
      await previews(page, 'Timber')
      await page.goBack()
      await previews(page, 'mine')
    }))

  test('an edit before an example and one after it both outlast a reload', () =>
    open(async (page) => {
      await refuse(page, 'replaceState')
      await refuse(page, 'pushState')
      await write(page, MINE)
      await menu(page).selectOption({ label: 'Slots' })
      await write(page, 'second')
      await page.reload()
      await holds(page, /^second$/)
      await page.goBack()
      await holds(page, MINE)
    }))
})

test('fast typing stays below the limit at which Chromium ignores the address', async () => {
  const problems = await open(async (page) => {
    await write(page, '//')
    await page.keyboard.type('a'.repeat(250))
    await page.waitForURL(({ href }) => stateIn(href).source.length === 252)
  })
  expect(problems).toEqual([])
})

test.each([
  ['refuses', 'navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError")); 0'],
  ['is missing', 'Object.defineProperty(navigator, "clipboard", {}); 0'],
])('when the clipboard %s, the link is shown and selected', (_, script) =>
  open(async (page) => {
    await page.evaluate(script)
    await write(page, MINE)
    await share(page)
    await page.getByRole('status').getByText('not copied').waitFor()
    expect(stateIn(await page.evaluate(() => String(getSelection()))).source).toBe(MINE)
  }),
)

describe('the preview goes on', () => {
  const LINKS = component(`<div>
    <a href="#">top</a> <a href="#end" onClick_stop>hash</a> <a href="">empty</a> <a href="next.html"><b>away</b></a>
    <a href="own.html" onClick_prevent>own</a> <form><button>send</button></form> <p id="end">alive</p>
    <a href="javascript:void 0">script</a> <form method="dialog"><button>close</button></form>
  </div>`)

  test.each(VUES)('after a link or a form in it, on %s', (vue) =>
    open(async (page) => {
      await page.getByLabel(vue).check()
      await write(page, LINKS)
      const entries = await page.evaluate(() => history.length)
      for (const text of ['top', 'hash', 'own', 'script', 'close', 'empty', 'away', 'send'])
        await preview(page).getByText(text).click()
      await reports(page, 'does not send forms')
      expect(await messages(page, 'Runtime errors')).toEqual([
        expect.stringContaining('leads to ""'),
        expect.stringContaining('leads to "next.html"'),
        expect.stringContaining('onSubmit_prevent'),
      ])
      expect(await preview(page).locator(':target').textContent()).toBe('alive')
      expect(await page.evaluate(() => history.length)).toBe(entries)
      await write(page, MINE)
      await previews(page, 'mine')
    }),
  )

  test.each(['location.href = "next.html"', 'location.reload()'])('after `%s`, which requests nothing', (code) =>
    open(async (page) => {
      await write(page, component(`<button onClick={() => { ${code} }}>go</button>`))
      const responses = []
      page.on('response', (response) => responses.push(response.url()))
      await preview(page).getByText('go').click()
      await reports(page, 'another page')
      expect(responses).toEqual([])
      await page.getByRole('button', { name: 'Run again' }).click()
      await previews(page, 'go')
    }),
  )
})

test.each(['field.focus()', 'setTimeout(() => field.select())', 'window.focus()', 'this.$refs.box.showModal()'])(
  'typing stays in the editor when a run calls `%s`',
  (code) =>
    open(async (page) => {
      await write(
        page,
        `export default {
          mounted() { const { field } = this.$refs; ${code}; setTimeout(() => alert('done'), 100) },
          render() { return <p><input ref="field" value="a" /><dialog ref="box"><input /></dialog></p> },
        } // `,
      )
      await reports(page, 'done')
      await page.keyboard.type('typed')
      await holds(page, '// typed')
    }),
)

test('a run can move the focus once the user is in it', () =>
  open(async (page) => {
    await write(
      page,
      component('<p><button onClick={() => this.$refs.field.focus()}>go</button><input ref="field" /></p>'),
    )
    await preview(page).getByText('go').click()
    await preview(page).locator('input:focus').waitFor()
  }))

describe('code that never ends', () => {
  test.each([
    ['a loop', 'while (true) {}'],
    ['a loop that calls a function', 'for (;;) step()'],
    ['a loop that catches', 'do { try { for (;;); } catch {} } while (1)'],
    ['a loop that awaits', 'for (;;) await null'],
    ['a generator', 'new Set((function* () { for (;;) yield 1 })())'],
    ['recursion', 'const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)); fib(99)'],
    ['a chain of promises', 'const again = () => Promise.resolve().then(again); again()'],
  ])('is stopped in a link that holds %s, and can be mended', (_, code) =>
    open(
      async (page) => {
        await reports(page, 'endless loop')
        expect(await messages(page, 'Runtime errors')).toEqual([expect.stringMatching(/^Error on line 2:/)])
        await write(page, MINE)
        await previews(page, 'mine')
        expect(await messages(page, 'Runtime errors')).toEqual([])
      },
      { fragment: linkTo(`const step = () => {}\n${code}\n${component('<p />')}`) },
    ),
  )

  test.each(VUES)('is stopped in a render and in a listener, on %s', (vue) =>
    open(async (page) => {
      await page.getByLabel(vue).check()
      await write(page, 'export default { render() {\n while (true) {}\n} }')
      await reports(page, 'Error on line 2')
      await write(page, component('<button onClick={() => { for (;;); }}>spin</button>'))
      await preview(page).getByText('spin').click()
      await page.getByText('Stopped: it no longer responds').waitFor()
    }),
  )

  test('is left alone if it takes breaks', () =>
    open(async (page) => {
      await write(
        page,
        `export default { data: () => ({ n: 0 }), render() { return <p>{this.n > 30 && 'late'}</p> },
          async mounted() { for (;;) { await new Promise((go) => setTimeout(go, 50)); this.n++ } } }`,
      )
      await previews(page, 'late')
      expect(await messages(page, 'Runtime errors')).toEqual([])
    }))

  const BACKTRACKING = `/(a+)+$/.test('${'a'.repeat(60)}b')\n${component('<p />')}`

  test('is closed if it is a regular expression', () =>
    open(
      async (page) => {
        await reports(page, 'stopped answering')
        await write(page, MINE)
        await previews(page, 'mine')
      },
      { fragment: linkTo(BACKTRACKING) },
    ))

  test('is not blamed on the source that has mended it meanwhile', () =>
    open(async (page) => {
      await previews(page, 'Hello, Vue!')
      await write(page, `alert('spinning'); await new Promise((go) => setTimeout(go, 100));\n${BACKTRACKING}`)
      await reports(page, 'spinning')
      await write(page, MINE)
      await previews(page, 'mine')
      expect(await messages(page, 'Runtime errors')).toEqual([])
    }))

  test('cannot flood the page with messages', () =>
    open(async (page) => {
      await write(page, `for (let n = 0; n < 1e5; n++) alert(n)\n${MINE}`)
      await previews(page, 'mine')
      const all = await messages(page, 'Runtime errors')
      expect([all.length, all.at(-1)]).toEqual([100, 'Note: Further messages are left out.'])
    }))
})
