const path = require('node:path')
const { editsInPlace, typeAndClick, useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')

const { visit, visitFolder } = useBrowser()

describe('webpack', () => {
  const project = useProject('webpack')
  beforeAll(() => project.install())

  async function build(args = '', env) {
    expect(await project.run(`webpack --mode production ${args}`, env)).toMatch(/compiled successfully/)
    return project.read('dist/main.js')
  }

  const reloadsHot = () =>
    project.withServer('webpack', ['serve', '--mode', 'development'], async (url) => {
      expect(await visit(url, (page) => editsInPlace(page, project))).toEqual([])
    })

  test('Vue 2.7, and the same output from the cache and from threads', async () => {
    const plain = await build()
    expect(await visitFolder(project.folder)).toEqual([])

    for (const args of ['--env cache', '--env cache', '--env threads']) expect((await build(args)) === plain).toBe(true)
  })

  test('hot reload', reloadsHot)

  test('Vue 2.6, with no warning', async () => {
    await project.install('vue@2.6.14 @vue/composition-api@1')
    await build()
    expect(await visitFolder(project.folder)).toEqual([])
  })

  test('Vue 2.6 with @vue/composition-api', async () => {
    await build('--env entry=./src/composition.js', { COMPOSITION_API: 'true' })
    expect(await visitFolder(project.folder)).toEqual([])
  })

  test('hot reload on Vue 3', async () => {
    await project.run('npm remove @vue/composition-api')
    await project.install('vue@3')
    project.write(
      'src/main.js',
      "import { createApp } from 'vue'\nimport App from './App'\nObject.assign(globalThis, { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false })\ncreateApp(App).mount('#app')",
    )
    await reloadsHot()
  })
})

describe('Vue CLI', () => {
  const project = useProject('vue-cli')

  beforeAll(() => project.install())

  test.each(['jsx: false', 'jsx: true'])('JSX in .js, .jsx and .vue files, with scoped CSS and %s', async (option) => {
    project.edit('babel.config.js', /jsx: \w+/, option)
    await project.run('npm run build')
    const problems = await visitFolder(path.join(project.folder, 'dist'), async (page) => {
      await typeAndClick(page)
      expect(await page.getByRole('button').evaluate((button) => getComputedStyle(button).color)).toBe('rgb(0, 128, 0)')
    })
    expect(problems).toEqual([])
  })
})
