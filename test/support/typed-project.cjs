// A project in a temporary folder, with one version of Vue installed.
const { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')

function createProject(files = {}, vue = 'vue3') {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'hewn-types-')))
  const at = (name) => path.join(root, name)
  function write(name, text) {
    mkdirSync(path.dirname(at(name)), { recursive: true })
    writeFileSync(at(name), text)
  }
  mkdirSync(at('node_modules'))
  symlinkSync(path.resolve(__dirname, '../../node_modules', vue), at('node_modules/vue'), 'junction')
  for (const [name, text] of Object.entries(files)) write(name, text)
  return { root, at, write, remove: () => rmSync(root, { recursive: true }) }
}

module.exports = { createProject }
