// The time from saving a file of the Vue 3 admin app to the next paint that shows the edit. Run `npm run pack` first.
const { execSync, spawn } = require('node:child_process')
const { once } = require('node:events')
const { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const { launchChromium } = require('../e2e/support/browser.cjs')
const { printTable, quantile, ratio } = require('./statistics.cjs')

const SAVES = 21
const PLUGINS = { official: '@vitejs/plugin-vue-jsx', hewn: '@hewn/vite-plugin-vue-jsx' }

/** Each puts a word into the page. */
const EDITS = {
  'JSX of a small component': ['components/RoleTag.tsx', '>{role}<', (word) => `>{role}${word}<`],
  'JSX of a page with a table': ['pages/users/Users.tsx', 'Add user', (word) => word],
  'JSX of the shell': ['App.tsx', '<h1>', (word) => `<h1>${word}`],
  'The script of that page': [
    'pages/users/Users.tsx',
    /(const page = [^]*)Add user/,
    (word) => `const word = '${word}'; $1{word}`,
  ],
}

/** Runs in the page. A task that is queued from a frame runs once that is painted. */
const whenPainted = (word) =>
  new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.body.textContent.includes(word) || !document.querySelector('.el-table__row')) return
      observer.disconnect()
      requestAnimationFrame(() => setTimeout(() => resolve(Date.now())))
    })
    observer.observe(document.body, { subtree: true, childList: true, characterData: true })
  })

async function timeSaves(page, url, file, from, to) {
  const source = readFileSync(file, 'utf8')
  const times = []
  await page.goto(`${url}#/users`)
  await page.locator('.el-table__row').first().waitFor()
  for (let save = 0; save < SAVES; save++) {
    const painted = page.evaluate(whenPainted, `word${save}.`)
    await sleep(600)
    const start = Date.now()
    writeFileSync(file, source.replace(from, to(`word${save}.`)))
    times.push((await painted) - start)
  }
  await page.goto('about:blank')
  writeFileSync(file, source)
  return quantile(times, 0.5)
}

async function timePlugin(app, browser, name) {
  writeFileSync(path.join(app, 'vite.config.js'), `import jsx from '${name}'\nexport default { plugins: [jsx()] }`)
  const env = { ...process.env, NO_COLOR: '1' }
  const server = spawn('node_modules/.bin/vite', ['--host', '127.0.0.1'], { cwd: app, env })
  try {
    let output = ''
    while (!/http:\S+\s/.test(output)) output += await once(server.stdout, 'data')
    const page = await browser.newPage()
    const times = []
    for (const [file, from, to] of Object.values(EDITS))
      times.push(await timeSaves(page, output.match(/http:\S+/)[0], path.join(app, 'src', file), from, to))
    return times
  } finally {
    server.kill()
  }
}

async function main() {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'hewn-bench-')))
  const browser = await launchChromium()
  try {
    for (const name of ['.packed', 'admin-vue3'])
      cpSync(path.join(__dirname, '../examples', name), path.join(folder, name), { recursive: true })
    const app = path.join(folder, 'admin-vue3')
    execSync(`npm install --no-audit --no-fund ${PLUGINS.official}@5`, { cwd: app })
    const official = await timePlugin(app, browser, PLUGINS.official)
    const hewn = await timePlugin(app, browser, PLUGINS.hewn)
    const row = (Edit, index) => ({
      Edit,
      [`\`${PLUGINS.official}\``]: `${official[index]} ms`,
      Hewn: `${hewn[index]} ms`,
      Speed: ratio(official[index] / hewn[index]),
    })
    printTable('From save to paint', Object.keys(EDITS).map(row))
  } finally {
    await browser.close()
    rmSync(folder, { recursive: true, force: true })
  }
}

main()
