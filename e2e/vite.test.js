const { readdirSync } = require('node:fs')
const path = require('node:path')
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping')
const { editsInPlace, shows, typeAndClick, useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')
const { addFixtures, renderFixture } = require('./support/vite-fixtures.cjs')

const { visit, visitFolder } = useBrowser()

describe.each([3, 4, 5, 6, 7, 8])('Vite %i', (version) => {
  const project = useProject('vite')
  // @vitejs/plugin-vue2 works on Vite 8, but does not list it.
  beforeAll(() => project.install(`vite@${version} ${version === 8 ? '--legacy-peer-deps' : ''}`))

  test('builds .jsx, .tsx with decorators and <script lang="tsx">, with source maps', async () => {
    await project.run('vite build --sourcemap --minify false')
    expect(await visitFolder(path.join(project.folder, 'dist'))).toEqual([])
    const bundle = `dist/assets/${readdirSync(path.join(project.folder, 'dist/assets')).find((name) => name.endsWith('.js'))}`
    const before = project.read(bundle).split('"Count"')[0].split('\n')
    const origin = originalPositionFor(new TraceMap(project.read(`${bundle}.map`)), {
      line: before.length,
      column: before.at(-1).length,
    })
    expect(origin).toMatchObject({ source: expect.stringMatching(/Counter\.tsx$/), line: 13 })
  })

  test('builds for the server', async () => {
    await project.run('vite build --ssr src/server.js --outDir server')
    expect(await project.run('node server/server.js')).toContain('<button>Count</button><output>Hello  0</output>')
  })

  test('updates in place, shows errors in the overlay, and leaves excluded files alone', () =>
    project.withServer('vite', [], async (url, output) => {
      await visit(url, async (page) => {
        await editsInPlace(page, project)
        project.edit('src/Counter.tsx', '>Count<', '>Add<')
        await page.getByRole('button', { name: 'Add' }).waitFor()
        await shows(page, 'Hello Oak 1')
        expect(output()).not.toMatch(/error|fail|reload/i)

        project.edit('src/Greeting.jsx', '<output>', '<output v-else>')
        await page.locator('vite-error-overlay .message').getByText('(else-without-if)').waitFor()
        expect(await page.locator('vite-error-overlay .file').textContent()).toMatch(/Greeting\.jsx:\d+:\d+/)
        expect(await page.locator('vite-error-overlay .frame').textContent()).toContain('v-else')
      })
      project.write('src/a.other.jsx', '/** @jsxRuntime classic */\n/** @jsx other */\nexport default () => <b />')
      expect(await (await fetch(`${url}src/a.other.jsx`)).text()).toMatch(/other\("b"/)
    }))

  describe('in a project of another kind', () => {
    beforeAll(() => addFixtures(project))

    test('a later plugin with `enforce: pre` sees the JSX, and a query with a value is no obstacle', async () =>
      expect((await renderFixture(project, 'reads-jsx')).html).toBe('<p title="seen"><b title="seen">card</b></p>'))

    test('the scan for dependencies reads JSX in .js and .vue files', () =>
      project.withServer('vite', ['scan'], async (url, output) => {
        const main = await (await fetch(`${url}main.js`)).text()
        const vue = /["']\/(.*deps\/vue\.js[^"']*)/.exec(main)[1]
        expect((await fetch(url + vue)).status).toBe(200)
        expect(await (await fetch(`${url}plain.js`)).text()).toContain('"plain"')
        expect(output()).not.toMatch(/error|fail/i)
      }))
  })
})

describe('one source on both majors', () => {
  const project = useProject('both-majors')

  async function builds(packages) {
    await project.install(packages)
    await project.run('vite build')
    expect(await visitFolder(path.join(project.folder, 'dist'))).toEqual([])
  }
  const inDevelopment = (use) =>
    project.withServer('vite', [], async (url) => expect(await visit(url, use)).toEqual([]))

  test.each(['vue@3', 'vue@2', 'vue@3 vite@4', 'vue@3 vite@3'])(
    'builds and updates in place with %s',
    async (packages) => {
      await builds(packages)
      await inDevelopment((page) => editsInPlace(page, project))
    },
  )

  test('builds on Vite 3.0, where an edit reloads the page', async () => {
    await builds('vite@3.0')
    await inDevelopment(async (page) => {
      await typeAndClick(page)
      project.edit('src/Greeting.jsx', 'Hello', 'Hi')
      await shows(page, 'Hi 0')
    })
  })
})
