// The time from saving a file of the Vue 3 admin app to the next paint that shows the edit. Run `npm run pack` first.
const { readFileSync, writeFileSync } = require('node:fs')
const path = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const { PLUGINS, choosePlugin, openUsers, withApp, withServer } = require('./admin-app.cjs')
const { printTable, quantile, ratio } = require('./statistics.cjs')

const SAVES = 21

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
  await openUsers(page, url)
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

function timePlugin(app, browser, name) {
  choosePlugin(app, name)
  return withServer(app, async (url) => {
    const page = await browser.newPage()
    const times = []
    for (const [file, from, to] of Object.values(EDITS))
      times.push(await timeSaves(page, url, path.join(app, 'src', file), from, to))
    return times
  })
}

withApp(async (app, browser) => {
  const official = await timePlugin(app, browser, PLUGINS.official)
  const hewn = await timePlugin(app, browser, PLUGINS.hewn)
  const row = (Edit, index) => ({
    Edit,
    [`\`${PLUGINS.official}\``]: `${official[index]} ms`,
    Hewn: `${hewn[index]} ms`,
    Speed: ratio(official[index] / hewn[index]),
  })
  printTable('From save to paint', Object.keys(EDITS).map(row))
})
