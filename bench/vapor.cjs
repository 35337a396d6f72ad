// Usage: npm run bench:vapor -- [--rows 1000] [--rounds 30] [--state deep|shallow] [--only text]
// Script time for a keyed table in Chromium, against a Vapor template. It installs vue-jsx-vapor in a temporary folder.
const { execSync } = require('node:child_process')
const { mkdirSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')
const { parseArgs } = require('node:util')
const { gzipSync } = require('node:zlib')
const { launchChromium } = require('../e2e/support/browser.cjs')
const { transform } = require('../test/support/compile.cjs')
const { bundleApp } = require('../test/support/vapor/bundle.cjs')
const { printTable, quantile, reorder } = require('./statistics.cjs')
const { SOURCES, STATES } = require('./vapor/sources.cjs')

const text = { type: 'string' }
const { values: flags } = parseArgs({ options: { rows: text, rounds: text, state: text, only: text } })
const [count, rounds] = [Number(flags.rows ?? 1000), Number(flags.rounds ?? 30)]

const RIVAL = ['@vue-jsx-vapor/compiler-rs', '@vue-jsx-vapor/runtime']
const rivalFolder = path.join(tmpdir(), 'hewn-bench-vapor')

const COMPILERS = {
  template(source) {
    const { parse, compileScript } = require('vue36/compiler-sfc')
    return compileScript(parse(source).descriptor, { id: 'table', isProd: true, inlineTemplate: true }).content
  },
  official: (source) =>
    transform(source, { presets: [], plugins: [['@vue/babel-plugin-jsx', { optimize: true }]] }).code,
  hewn: (source) => transform(source, { options: { vue: 3, optimize: true } }).code,
  rival(source) {
    const rival = require(require.resolve(RIVAL[0], { paths: [rivalFolder] }))
    return rival.transform(source, { filename: 'table.jsx', runtimeModuleName: RIVAL[1] }).code
  },
}

/** In the page. The cheap steps are repeated, and give their mean. */
async function playRound(count) {
  const { actions, tick } = globalThis
  const REPEATS = { create: 1, update: 5, select: 10, swap: 6, remove: 5, append: 1 }
  const times = {}
  async function time(name, repeats = 1) {
    const start = performance.now()
    for (let turn = 0; turn < repeats; turn++) {
      actions[name](count, turn)
      await tick()
    }
    times[name] = (performance.now() - start) / repeats
  }
  for (const [name, repeats] of Object.entries(REPEATS)) await time(name, repeats)
  const rows = [...document.querySelectorAll('tr')].map((row) => row.className + row.textContent).join()
  actions.create(count)
  await tick()
  await time('clear')
  return { times, rows }
}

async function open(browser, name, state) {
  const { compiler, write, hasVNodes } = SOURCES[name]
  const nodePaths = [path.join(rivalFolder, 'node_modules')]
  const code = bundleApp(COMPILERS[compiler](write(state)), { hasVNodes, nodePaths })
  const page = await browser.newPage()
  // An isolated page has a finer clock. The table is hidden, so that layout adds nothing.
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }
  await page.route('**', (route) => route.fulfill({ headers, contentType: 'text/html', body: '<div id="app" hidden>' }))
  await page.goto('http://localhost/')
  await page.addScriptTag({ content: code })
  return { name, page, size: gzipSync(code).length, samples: [] }
}

async function bytesForEachRow({ page }) {
  const session = await page.context().newCDPSession(page)
  async function heap() {
    await session.send('HeapProfiler.collectGarbage')
    return (await session.send('Runtime.getHeapUsage')).usedSize
  }
  const empty = await heap()
  await page.evaluate((count) => (globalThis.actions.create(count), globalThis.tick()), count)
  return Math.round(((await heap()) - empty) / count)
}

async function measure(browser, stateName) {
  const names = Object.keys(SOURCES).filter((name, index) => index === 0 || name.includes(flags.only ?? ''))
  const tools = []
  for (const name of names) tools.push(await open(browser, name, STATES[stateName]))
  const warmUps = Math.ceil(rounds / 6)
  for (let round = -warmUps; round < rounds; round++) {
    const pages = new Set()
    for (const tool of reorder(tools, round + warmUps)) {
      const { times, rows } = await tool.page.evaluate(playRound, count)
      pages.add(rows)
      if (round >= 0) tool.samples.push(times)
    }
    if (pages.size > 1) throw new Error('The tools render different pages')
  }
  const steps = Object.keys(tools[0].samples[0])
  const timeOf = ({ samples }, step) => quantile(samples.map((times) => times[step]))
  const lines = []
  for (const tool of tools) {
    const speeds = steps.map((step) => timeOf(tools[0], step) / timeOf(tool, step))
    const shown = (step, index) =>
      tool === tools[0] ? `${timeOf(tool, step).toFixed(2)} ms` : speeds[index].toFixed(2)
    lines.push({
      Source: tool.name,
      Speed: (speeds.reduce((a, b) => a * b) ** (1 / speeds.length)).toFixed(2),
      ...Object.fromEntries(steps.map((step, index) => [step, shown(step, index)])),
      'Heap for a row': `${await bytesForEachRow(tool)} B`,
      'App, gzipped': `${(tool.size / 1000).toFixed(1)} kB`,
    })
    await tool.page.close()
  }
  printTable(`${count} rows, with ${stateName} state`, lines)
}

async function main() {
  mkdirSync(rivalFolder, { recursive: true })
  const packages = RIVAL.map((name) => `${name}@3.2`).join(' ')
  execSync(`npm install --prefix . --no-save --no-audit --no-fund --legacy-peer-deps ${packages}`, { cwd: rivalFolder })
  const browser = await launchChromium()
  try {
    for (const state of flags.state ? [flags.state] : Object.keys(STATES)) await measure(browser, state)
  } finally {
    await browser.close()
  }
}

main().catch((error) => {
  console.error(error)
  process.exit(1)
})
