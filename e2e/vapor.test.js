// The Vue 3 admin app with Vapor components, compared after every step with the same app on vnodes. Both have Vue 3.6.
const { cpSync, readdirSync } = require('node:fs')
const path = require('node:path')
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping')
const { STEPS } = require('./support/admin-steps.cjs')
const { useBrowser } = require('./support/app.cjs')
const { preparePage, stateOf } = require('./support/page-state.cjs')
const { useProject } = require('./support/project.cjs')
const { serve } = require('./support/serve.cjs')

const { visit, visitFolder } = useBrowser()
const project = useProject('admin-vue3')
const inProject = (name) => path.join(project.folder, name)

const RENAME = [/\bdefineComponent\b/g, 'defineVaporComponent']

/** The files that a new name is not enough for. They stay on vnodes, until the last tour makes these edits too. */
const STAYING = {
  // Its render function reads `this`.
  'layout/SideMenu.tsx': [
    ['import { routes }', "import { useRoute } from 'vue-router'\nimport { routes }"],
    ['render() {\n    return (', 'setup() {\n    const route = useRoute()\n    return () => ('],
    ['this.$route', 'route'],
    RENAME,
  ],
  // `v-loading` is an object of hooks. It shows nothing in the tour, which comes here once the users have loaded.
  'pages/users/UserTable.tsx': [['v-loading={users.loading}', ''], RENAME],
  // An exported function, with no `defineComponent` to rename.
  'components/RoleTag.tsx': [[/=> (<ElTag.*)/, "=> {\n  'use vapor'\n  return $1\n}"]],
}

function change(file, ...edits) {
  for (const [from, to] of edits) {
    expect(project.read(`src/${file}`)).toMatch(from)
    project.edit(`src/${file}`, from, to)
  }
}

function convertApp() {
  const files = readdirSync(inProject('src'), { recursive: true }).map((name) => name.replaceAll(path.sep, '/'))
  for (const file of files) if (file.endsWith('.tsx') && !(file in STAYING)) change(file, RENAME)
  change(
    'main.ts',
    ['{ createApp }', '{ createApp, vaporInteropPlugin }'],
    ['createApp(App)', 'createApp(App).use(vaporInteropPlugin)'],
  )
  change('env.d.ts', [/$/, "import '@hewn/vue-jsx/vapor-types'\n"])
}

/** The two renderers leave different comments, which may split a text, and only one writes an empty class. */
function withoutTraces(state) {
  const lines = state.split('\n').filter((line) => !/^ *<!--/.test(line))
  return lines
    .join('\n')
    .replace(/^( *)".*"(?:\n\1".*")+$/gm, (texts) => texts.replace(/"\n *"/g, ''))
    .replaceAll(' class=""', '')
}

async function openApp(url, use) {
  const problems = await visit('about:blank', async (page) => {
    await preparePage(page)
    await page.goto(url, { timeout: 180_000 })
    await use(page)
  })
  expect(problems).toEqual([])
}

/** Calls `onState` after each step. The state has the attributes of scoped CSS. */
const takeTour = (url, onState) =>
  openApp(url, async (page) => {
    const tour = {}
    for (const [name, step] of Object.entries(STEPS)) {
      try {
        await step(page, tour)
        onState(name, withoutTraces(await stateOf(page)))
      } catch (error) {
        throw new Error(`In the step "${name}": ${error.message}`, { cause: error })
      }
    }
  })

const inDevelopment = (use) =>
  project.withServer('vite', [], async (url, output) => {
    await use(url)
    expect(output()).not.toMatch(/warning|error/i)
  })

async function inProduction(use) {
  expect(await project.run('vite build')).not.toMatch(/warning|error/i)
  const server = await serve(inProject('dist'))
  await use(server.url).finally(server.stop)
}

beforeAll(async () => {
  // No range of a library's takes a release candidate.
  await project.run("npm pkg set dependencies.vue=3.6.0-rc.9 'overrides.vue=$vue'")
  await project.install()
})

describe('the admin app', () => {
  const onVNodes = { development: {}, production: {} }
  const expectSameTour = (url, mode) => takeTour(url, (step, state) => expect(state).toBe(onVNodes[mode][step]))

  beforeAll(async () => {
    await inDevelopment((url) => takeTour(url, (step, state) => (onVNodes.development[step] = state)))
    await inProduction((url) => takeTour(url, (step, state) => (onVNodes.production[step] = state)))
    convertApp()
  })

  test('is the same in development', () => inDevelopment((url) => expectSameTour(url, 'development')))

  test('is the same as a production build', () => inProduction((url) => expectSameTour(url, 'production')))

  test('passes vue-tsc', async () => expect(await project.run('vue-tsc')).toBe(''))

  test('has its scoped CSS, and keeps its state through an edit to JSX', () =>
    inDevelopment((url) =>
      openApp(url, async (page) => {
        const styleOf = (selector, name) => page.$eval(selector, (one, name) => getComputedStyle(one)[name], name)
        await STEPS['add a task'](page)
        await page.getByRole('button', { name: 'Help' }).click()

        change('pages/Dashboard.tsx', ['Editors &amp; admins', 'Only editors'])
        await page.getByText('Only editors can change a page.').waitFor()
        change('components/TodoList.tsx', ['} left<', '} to do<'])
        await page.getByText('3 to do').waitFor()

        expect(await page.locator('.panel li').first().textContent()).toBe(' Tidy up')
        expect(await styleOf('li:has(.share)', 'fontSize')).toBe('14px')
        expect(await styleOf('.panel li', 'fontSize')).not.toBe('14px')
        expect(await styleOf('.panel li', 'listStyleType')).toBe('none')
        expect(await styleOf('.el-card', 'flexGrow')).toBe('1')
      }).finally(() => {
        project.edit('src/pages/Dashboard.tsx', 'Only editors', 'Editors &amp; admins')
        project.edit('src/components/TodoList.tsx', '} to do<', '} left<')
      }),
    ))

  test('is the same with the other files rewritten too', () => {
    for (const [file, edits] of Object.entries(STAYING)) change(file, ...edits)
    return inProduction((url) => expectSameTour(url, 'production'))
  })
})

describe('an app that is all Vapor', () => {
  const build = (options) => project.run(`vite build counter --config vite.config.js ${options}`)
  let html

  beforeAll(async () => {
    cpSync(path.join(__dirname, 'fixtures/vapor'), inProject('counter'), { recursive: true })
    await build('--ssr server.js --outDir server')
    html = (await project.run('node counter/server/server.js')).trim()
    project.edit('counter/index.html', '<!--html-->', html)
    await build('--sourcemap')
  })

  test('is rendered in Node, and hydrated', async () => {
    expect(html.replace(/<!--.*?-->/g, '')).toBe('<main><button>Add</button><ul><li>Click 1</li></ul></main>')
    const problems = await visitFolder(inProject('counter/dist'), async (page) => {
      await page.getByRole('button').click()
      await page.getByText('2 clicks').waitFor()
      expect(await page.locator('main > *, li').allTextContents()).toEqual([
        'Add',
        '2 clicks',
        'Click 1Click 2',
        'Click 1',
        'Click 2',
      ])
      const kept = await page.evaluate(() =>
        window.fromServer.filter((one) => one.isConnected).map((one) => one.localName),
      )
      expect(kept).toEqual(['main', 'button', 'ul', 'li'])
    })
    expect(problems).toEqual([])
  })

  test("has a source map that leads to the JSX's line", () => {
    const bundle = `counter/dist/assets/${readdirSync(inProject('counter/dist/assets')).find((name) => name.endsWith('.js'))}`
    const code = project.read(bundle)
    const before = code.slice(0, code.search(/(?<=\.value\.)push\(\w+\.value\.length/)).split('\n')
    const position = { line: before.length, column: before.at(-1).length }
    const origin = originalPositionFor(new TraceMap(project.read(`${bundle}.map`)), position)
    expect(origin).toMatchObject({ source: expect.stringMatching(/Counter\.jsx$/), line: 7 })
  })
})
