// The Vue 3 admin app in a folder of its own, with either plugin. Run `npm run pack` first.
const { execSync, spawn } = require('node:child_process')
const { once } = require('node:events')
const { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')
const { OFFICIAL_VITE_CONFIG } = require('../e2e/support/admin-official.cjs')
const { launchChromium } = require('../e2e/support/browser.cjs')

const PLUGINS = { official: '@vitejs/plugin-vue-jsx', hewn: '@hewn/vite-plugin-vue-jsx' }
const OWN_CONFIG = readFileSync(path.join(__dirname, '../examples/admin-vue3/vite.config.js'), 'utf8')
const VITE = 'node_modules/.bin/vite'

async function withApp(use) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'hewn-bench-')))
  const browser = await launchChromium()
  try {
    for (const name of ['.packed', 'admin-vue3'])
      cpSync(path.join(__dirname, '../examples', name), path.join(folder, name), { recursive: true })
    const app = path.join(folder, 'admin-vue3')
    execSync(`npm install --no-audit --no-fund ${PLUGINS.official}@5`, { cwd: app })
    await use(app, browser)
  } finally {
    await browser.close()
    rmSync(folder, { recursive: true, force: true })
  }
}

const choosePlugin = (app, name) =>
  writeFileSync(path.join(app, 'vite.config.js'), name === PLUGINS.official ? OFFICIAL_VITE_CONFIG : OWN_CONFIG)

/** Calls `use` with the address of a new dev server. */
async function withServer(app, use) {
  const server = spawn(VITE, ['--host', '127.0.0.1'], { cwd: app, env: { ...process.env, NO_COLOR: '1' } })
  try {
    let output = ''
    while (!/http:\S+\s/.test(output)) output += await once(server.stdout, 'data')
    return await use(output.match(/http:\S+/)[0])
  } finally {
    server.kill()
    await once(server, 'exit')
  }
}

async function openUsers(page, url) {
  await page.goto(`${url}#/users`)
  await page.locator('.el-table__row').first().waitFor()
}

module.exports = { PLUGINS, VITE, choosePlugin, openUsers, withApp, withServer }
