// Usage: npm run bench:render -- [--vue 2|3] [--in jsdom|chromium] [--only text] [--rounds 20] [--chart file.svg]
const { writeFileSync } = require('node:fs')
const { parseArgs } = require('node:util')
const { launchChromium } = require('../e2e/support/browser.cjs')
const { openPage } = require('../test/support/page.cjs')
const { build } = require('./render/build.cjs')
const { chart } = require('./render/chart.cjs')
const { measure } = require('./render/measure.cjs')
const { retainedBytes, survivors } = require('./render/memory.cjs')
const scenes = require('./render/scenes.cjs')
const { printTable, quantile, ratio } = require('./statistics.cjs')

const text = { type: 'string' }
const { values: flags } = parseArgs({ options: { vue: text, in: text, only: text, rounds: text, chart: text } })
const chosen = (all, flag) => all.filter((one) => !flag || String(one) === flag)
const rounds = Number(flags.rounds ?? 20)

const RIVALS = { 2: 'incumbent', 3: 'official' }
const toolsFor = (major) => ['template', RIVALS[major], 'Hewn off', 'Hewn']
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([key, one]) => [key, change(one)]))

/** These get fewer rounds and no timed mounts. In jsdom, where one mount takes seconds, they also get only two tools. */
const isHuge = ({ rows }) => rows > 1000

async function inChromium(browser, input) {
  const page = await browser.newPage()
  try {
    return await page.evaluate(measure, input)
  } finally {
    await page.close()
  }
}

function buildScenes(major) {
  return Object.entries(scenes)
    .filter(([name]) => name.includes(flags.only ?? ''))
    .map(([name, scene]) => ({
      name,
      rows: scene.rows,
      weighed: scene.weighed,
      builds: Object.fromEntries(toolsFor(major).map((tool) => [tool, build(scene, tool, major)])),
    }))
}

/** Prints the table of times, and gives the bars for the chart. */
async function reportSpeed(built, major, place, browser) {
  const [rival, lines, bars] = [RIVALS[major], [], []]
  for (const scene of built) {
    const { template, Hewn } = scene.builds
    const builds = isHuge(scene) && place === 'jsdom' ? { template, Hewn } : scene.builds
    const input = {
      codes: mapValues(builds, ({ code }) => code),
      rounds: isHuge(scene) ? Math.ceil(rounds / 5) : rounds,
      mounted: isHuge(scene) ? [] : ['Hewn off', 'Hewn'],
    }
    // What the last scene left behind is not this one's to collect.
    globalThis.gc()
    const result = await (place === 'jsdom' ? measure(input) : inChromium(browser, input))
    const time = (tool, kind) => quantile(result[tool][kind], 0.1)
    const speed = (tool) => time('template', 'updates') / time(tool, 'updates')
    const cell = (tool) => (tool in result ? ratio(speed(tool)) : '')
    if (rival in result) bars.push({ label: `Vue ${major}: ${scene.name}`, rival: speed(rival), Hewn: speed('Hewn') })
    lines.push({
      Scene: scene.name,
      [`Speed: ${rival}`]: cell(rival),
      'Speed: Hewn off': cell('Hewn off'),
      'Speed: Hewn': cell('Hewn'),
      'Update: Hewn': `${Number(time('Hewn', 'updates').toPrecision(2))} ms`,
      'Mount time: on / off': isHuge(scene) ? '' : ratio(time('Hewn', 'mounts') / time('Hewn off', 'mounts')),
    })
  }
  printTable(`Vue ${major} in ${place}. Speed is that of an update, as a multiple of the template's.`, lines)
  return bars
}

async function reportMemory(built, major) {
  const lines = []
  for (const { name, rows, builds } of built.filter((scene) => scene.weighed)) {
    const line = { Scene: name }
    for (const tool of ['template', 'Hewn off', 'Hewn'])
      line[tool] = Math.round((await retainedBytes(builds[tool].code)) / rows)
    lines.push(line)
  }
  if (lines.length > 0) printTable(`Vue ${major}: bytes retained for each row, with its jsdom nodes`, lines)

  const oneRow = { ...scenes['Table of 1,000 rows'], data: '{ rows: [{ id: 1, label: "a" }] }' }
  const alive = await survivors(build(oneRow, 'Hewn', major).code, 1000)
  console.log(`\nVue ${major}: ${alive} of 1,000 destroyed instances are still in memory`)
}

function reportSize(built, major) {
  const lines = built.map(({ name, builds }) => ({ Scene: name, ...mapValues(builds, ({ size }) => size) }))
  printTable(`Vue ${major}: bytes of the component, minified and gzipped`, lines)
}

async function main() {
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a whole number above 0')
  openPage()
  const places = chosen(['jsdom', 'chromium'], flags.in)
  const browser = places.includes('chromium') && (await launchChromium())
  const bars = []
  for (const major of chosen([2, 3], flags.vue)) {
    const built = buildScenes(major)
    if (built.length === 0) throw new Error(`No scene has "${flags.only}" in its name`)
    for (const place of places) {
      const measured = await reportSpeed(built, major, place, browser)
      if (place === 'chromium') bars.push(...measured)
    }
    if (places.includes('jsdom')) await reportMemory(built, major)
    reportSize(built, major)
  }
  if (browser) await browser.close()
  if (flags.chart) writeFileSync(flags.chart, chart(bars))
}

main().catch((error) => {
  console.error(error)
  process.exit(1)
})
