// Usage: npm run bench:render -- [--vue 2|3] [--in jsdom|chromium] [--only text] [--chart file.svg]
const { writeFileSync } = require('node:fs')
const { parseArgs } = require('node:util')
const { launchChromium } = require('../e2e/support/browser.cjs')
const { openPage } = require('../test/support/page.cjs')
const { build } = require('./render/build.cjs')
const { chart } = require('./render/chart.cjs')
const { measure } = require('./render/measure.cjs')
const scenes = require('./render/scenes.cjs')
const { printTable, quantile, ratio } = require('./statistics.cjs')

const text = { type: 'string' }
const { values: flags } = parseArgs({ options: { vue: text, in: text, only: text, chart: text } })
const chosen = (all, flag) => all.filter((one) => !flag || String(one) === flag)

async function inChromium(browser, input) {
  const page = await browser.newPage()
  try {
    return await page.evaluate(measure, input)
  } finally {
    await page.close()
  }
}

/** How many of 1,000 destroyed instances are still in memory. */
async function survivors(major) {
  const scene = new Function(
    build({ ...scenes['Table of 1,000 rows'], data: '{ rows: [{ id: 1, label: "a" }] }' }, 'Hewn', major).code,
  )()
  const instances = Array.from({ length: 1000 }, () => {
    const { vm, stop } = scene.mount(document.createElement('div'))
    stop()
    return new WeakRef(vm)
  })
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve, 10))
    globalThis.gc()
  }
  return instances.filter((instance) => instance.deref()).length
}

async function main() {
  openPage()
  const places = chosen(['jsdom', 'chromium'], flags.in)
  const browser = places.includes('chromium') && (await launchChromium())
  const bars = []
  for (const major of chosen([2, 3], flags.vue)) {
    const rival = major === 2 ? 'incumbent' : 'official'
    const tools = ['template', rival, 'Hewn']
    const built = Object.entries(scenes)
      .filter(([name, scene]) => (major === 2 || scene.onVue3) && name.includes(flags.only ?? ''))
      .map(([name, scene]) => ({
        name,
        builds: Object.fromEntries(tools.map((tool) => [tool, build(scene, tool, major)])),
      }))
    for (const place of places) {
      const rows = []
      for (const { name, builds } of built) {
        const input = {
          codes: Object.fromEntries(tools.map((tool) => [tool, builds[tool].code])),
          rounds: name.includes('10,000') ? 16 : 80,
        }
        // What the last scene left behind is not this one's to collect.
        globalThis.gc()
        const result = await (place === 'jsdom' ? measure(input) : inChromium(browser, input))
        const time = (tool, kind) => quantile(result[tool][kind], 0.1)
        const speed = (tool) => time('template', 'updates') / time(tool, 'updates')
        if (place === 'chromium')
          bars.push({ label: `Vue ${major}: ${name}`, rival: speed(rival), Hewn: speed('Hewn') })
        rows.push({
          Scene: name,
          [`Speed: ${rival}`]: ratio(speed(rival)),
          'Speed: Hewn': ratio(speed('Hewn')),
          'Update: Hewn': `${time('Hewn', 'updates').toPrecision(2)} ms`,
          [`Mount time: Hewn / ${rival}`]: ratio(time('Hewn', 'mounts') / time(rival, 'mounts')),
        })
      }
      printTable(`Vue ${major} in ${place}. Speed is that of an update, as a multiple of the template's.`, rows)
    }
    const sizes = built.map(({ name, builds }) => ({
      Scene: name,
      ...Object.fromEntries(tools.map((tool) => [tool, builds[tool].size])),
    }))
    printTable(`Vue ${major}: bytes of the component, minified and gzipped`, sizes)
    console.log(`\nVue ${major}: ${await survivors(major)} of 1,000 destroyed instances are still in memory`)
  }
  if (browser) await browser.close()
  if (flags.chart) writeFileSync(flags.chart, chart(bars))
}

main().catch((error) => {
  console.error(error)
  process.exit(1)
})
