// Both admin apps are edited in the middle of their tour. After each edit, the page must equal one that is loaded afresh
// and taken through the same steps. `SEED=7 EDITS=40` makes another and a longer run.
const { readdirSync } = require('node:fs')
const path = require('node:path')
const fc = require('fast-check')
const { createChoices } = require('../test/support/optimize/choices.cjs')
const { STEPS } = require('./support/admin-steps.cjs')
const { useBrowser } = require('./support/app.cjs')
const { preparePage, stateOf } = require('./support/page-state.cjs')
const { useProject } = require('./support/project.cjs')
const { editJsx } = require('./support/random-edits.cjs')

const { visit } = useBrowser()
const { SEED = 1, EDITS = 5 } = process.env

const APPS = [
  {
    example: 'admin-vue3',
    server: ['vite', []],
    withOptimize: ['vite.config.js', 'vueJsx()', 'vueJsx({ optimize: true })'],
    extension: 'tsx',
  },
  {
    example: 'admin-vue2',
    server: ['webpack', ['serve', '--config-node-env', 'development']],
    withOptimize: ['babel.config.js', 'hmr:', 'optimize: true, hmr:'],
    extension: 'jsx',
  },
]

/** By then a page has been put away with typed text, and a dialog is open with a form that is filled in. */
const PAUSE = Object.keys(STEPS).indexOf('mend the form') + 1
const steps = Object.entries(STEPS)

describe.each(APPS)('$example', (app) => {
  const project = useProject(app.example)

  async function openAtPause(url, use) {
    const problems = await visit('about:blank', async (page) => {
      await preparePage(page)
      await page.goto(url, { timeout: 180_000 })
      const tour = {}
      for (const [, step] of steps.slice(0, PAUSE)) await step(page, tour).then(() => stateOf(page))
      await use(page, tour)
    })
    expect(problems).toEqual([])
  }

  async function expectSame(page, fresh, label) {
    const wanted = await stateOf(fresh)
    expect({ label, page: await stateOf(page) }).toEqual({ label, page: wanted })
  }

  test('keeps all its state through random edits to JSX, and an edit to a script', async () => {
    await project.install()
    project.edit(...app.withOptimize)
    const random = createChoices(fc.sample(fc.noBias(fc.nat(999)), { seed: Number(SEED), numRuns: EDITS * 100 }))
    const files = readdirSync(path.join(project.folder, 'src'), { recursive: true })
      .filter((name) => name.endsWith(app.extension))
      .sort()
    let count = 0
    // As "save all" does. With one file, most edits would be to a page that is not open.
    function editSome() {
      for (const name of files.filter(() => random.chance(50)))
        project.write(`src/${name}`, editJsx(project.read(`src/${name}`), random.pick, count++))
    }
    const editScript = () => project.edit(`src/components/RoleTag.${app.extension}`, "'danger'", "'warning'")

    await project.withServer(...app.server, (url) =>
      openAtPause(url, async (page, tour) => {
        const said = []
        page.on('console', (message) => message.text().startsWith('[hewn]') && said.push(message.text()))
        const edits = [...Array(Number(EDITS) - 1).fill(editSome), editScript]
        for (const [index, edit] of edits.entries()) {
          edit()
          // The fresh page must not load while the files are being compiled.
          await page.waitForTimeout(1500)
          await openAtPause(url, async (fresh, freshTour) => {
            await expectSame(page, fresh, `edit ${index}`)
            for (const [name, step] of edit === editScript ? steps.slice(PAUSE) : []) {
              await step(page, tour)
              await step(fresh, freshTour)
              await expectSame(page, fresh, name)
            }
          })
        }
        expect(said).toEqual([])
        expect(await stateOf(page)).toContain('data-edit')
      }),
    )
  })
})
