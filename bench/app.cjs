// The Vue 3 admin app's whole build, and the time from starting its dev server to a page that shows its table.
const { execFileSync } = require('node:child_process')
const { rmSync } = require('node:fs')
const path = require('node:path')
const { PLUGINS, VITE, choosePlugin, openUsers, withApp, withServer } = require('./admin-app.cjs')
const { printTable, quantile, ratio, reorder } = require('./statistics.cjs')

const ROUNDS = 7

async function timed(run) {
  const start = performance.now()
  await run()
  return performance.now() - start
}

const STEPS = {
  '`vite build`': (app) => timed(() => execFileSync(VITE, ['build'], { cwd: app, stdio: 'pipe' })),
  async 'Dev server, cold start'(app, browser) {
    rmSync(path.join(app, 'node_modules/.vite'), { recursive: true, force: true })
    const page = await browser.newPage()
    const start = performance.now()
    const end = await withServer(app, (url) => openUsers(page, url).then(() => performance.now()))
    await page.close()
    return end - start
  },
}

withApp(async (app, browser) => {
  const rows = []
  for (const [Step, time] of Object.entries(STEPS)) {
    const samples = { official: [], hewn: [] }
    for (let round = 0; round < ROUNDS; round++)
      for (const name of reorder(Object.keys(PLUGINS), round)) {
        choosePlugin(app, PLUGINS[name])
        samples[name].push(await time(app, browser))
      }
    const [official, hewn] = [samples.official, samples.hewn].map((one) => Math.round(quantile(one, 0.5)))
    rows.push({
      Step,
      [`\`${PLUGINS.official}\``]: `${official} ms`,
      Hewn: `${hewn} ms`,
      Speed: ratio(official / hewn),
    })
  }
  printTable(`The median of ${ROUNDS} rounds`, rows)
})
