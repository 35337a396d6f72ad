const { existsSync } = require('node:fs')
const path = require('node:path')
const { chromium } = require('playwright-core')

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

function launchChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const executablePath =
    process.env.CHROMIUM ?? NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync)
  if (!executablePath) throw new Error('Found no Chromium on PATH. Install it, or set CHROMIUM to its path.')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}

module.exports = { launchChromium }
