const { readdirSync } = require('node:fs')
const path = require('node:path')
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping')
const { editsInPlace, shows, useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')

const { visit, visitFolder } = useBrowser()

describe.each([5, 6, 7, 8])('Vite %i', (version) => {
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
})

describe('one source on both majors', () => {
  const project = useProject('both-majors')

  test.each([3, 2])('builds and updates in place on Vue %i', async (major) => {
    await project.install(`vue@${major}`)
    await project.run('vite build')
    expect(await visitFolder(path.join(project.folder, 'dist'))).toEqual([])
    await project.withServer('vite', [], async (url) =>
      expect(await visit(url, (page) => editsInPlace(page, project))).toEqual([]),
    )
  })
})
