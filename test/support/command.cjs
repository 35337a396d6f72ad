// Runs the built `hewn` in a folder of files.
const { spawnSync } = require('node:child_process')
const { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')
const { root } = require('./loader.cjs')

const BIN = path.join(root, 'packages/cli/bin/hewn.js')

/** Gives `use` a folder that holds these files, by their paths, and removes it afterwards. */
function inFolder(files, use) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'hewn-')))
  const hewn = (...args) =>
    spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: Infinity })
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
      writeFileSync(path.join(folder, name), content)
    }
    return use({
      folder,
      hewn,
      findings: (...args) => JSON.parse(hewn(...args, '--format', 'json').stdout),
      read: (name) => readFileSync(path.join(folder, name), 'utf8'),
    })
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

const named = (sources, ending) => Object.fromEntries(sources.map((source, index) => [`${index}.${ending}`, source]))

/** The findings of each source, from one run of the command. */
function findingsOfEach(sources, args, ending = 'jsx') {
  const all = inFolder(named(sources, ending), ({ findings }) => findings(...args))
  return sources.map((_, index) => all.filter(({ file }) => file === `${index}.${ending}`))
}

module.exports = { BIN, findingsOfEach, inFolder, named }
