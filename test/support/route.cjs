// Takes a Vue 2 project along the route of docs/moving-to-vue3.md, and runs it as it stands after a step.
const { execFileSync } = require('node:child_process')
const { existsSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { parsePatch } = require('diff')
const { inFolder } = require('./command.cjs')
const { compile } = require('./compile.cjs')
const { filesIn, inModules } = require('./libraries.cjs')
const { root } = require('./loader.cjs')
const { compileOfficially } = require('./official-plugin.cjs')
const { createStage } = require('./stage.cjs')
const { parseComponent } = require('vue/compiler-sfc')

const FIXTURES = path.join(root, 'test/fixtures/route')
const SOURCE = /\.(jsx?|vue)$/

/** The sources in a folder, by their paths under `prefix`. */
const sourcesIn = (folder, prefix) =>
  Object.fromEntries(
    filesIn(folder, SOURCE).map((file) => [
      path.join(prefix, path.relative(folder, file)),
      readFileSync(file, 'utf8').replaceAll('\r\n', '\n'),
    ]),
  )

/** The project after each step, with the edits that the step took and what had been reported before them. */
function followRoute(name, files) {
  return inFolder(files, ({ folder, findings, hewn }) => {
    function edit(step, reports) {
      const patch = path.join(FIXTURES, name, `${step}.patch`)
      if (existsSync(patch)) execFileSync('git', ['apply', '--unidiff-zero', patch], { cwd: folder })
      const edits = (existsSync(patch) ? parsePatch(readFileSync(patch, 'utf8')) : []).flatMap(
        ({ newFileName, hunks }) => hunks.map(() => newFileName.replace(/^b\//, '')),
      )
      return { reports, edits, files: sourcesIn(folder, '') }
    }
    const compat = edit('compat', findings('check', '--to', 'vue3'))
    const reports = findings('migrate', '--write')
    const secondDiff = hewn('migrate').stdout
    return { compat, migrated: { ...edit('migrated', reports), secondDiff } }
  })
}

const hewn = (options) => (script) => compile(script, { options })

/** Each is the Vue to run on, the compiler, and the step whose sources it takes. */
const BUILDS = {
  'Vue 2': ['vue', hewn({ vue: 2, vue2Syntax: true })],
  '@vue/compat': ['@vue/compat', hewn({ vue: 3, vue2Syntax: true }), 'compat'],
  'Vue 3 with vue2Syntax': ['vue3', hewn({ vue: 3, vue2Syntax: true }), 'migrated'],
  'Vue 3': ['vue3', hewn({ vue: 3 }), 'migrated'],
  "Vue 3 with Vue's own plugin": ['vue3', compileOfficially, 'migrated'],
}

/** A stage whose `load('project/…')` gives these files. `packages` has what else they import, by its name. */
function stageOf(files, [vue, compileScript], { ownName, packages = () => ({}) }) {
  const built = new Map()
  const endings = ['', '.js', '.jsx', '.vue', '/index.js', '/index.jsx']
  function loadOwn(request) {
    const name = endings.map((ending) => path.normalize(request + ending)).find((one) => one in files)
    if (!name) return {}
    if (!built.has(name)) {
      const { script, template } = name.endsWith('.vue')
        ? parseComponent(files[name])
        : { script: { content: files[name] } }
      const module = { exports: {} }
      built.set(name, module.exports)
      const code = compileScript(script?.content ?? 'export default {}').replace(/\bimport\(/g, 'loadLater(')
      const require = (one) => load(one, name)
      new Function('exports', 'require', 'loadLater', code)(module.exports, require, async (one) => require(one))
      if (template) module.exports.default.template = template.content
    }
    return built.get(name)
  }
  function load(request, from = '') {
    if (request.startsWith('.')) return loadOwn(path.join(path.dirname(from), request))
    if (request.startsWith('@/')) return loadOwn(`src${request.slice('@'.length)}`)
    if (request.startsWith(`${ownName}/`)) return loadOwn(request.slice(ownName.length + 1))
    if (request === 'vue' && stage.major === 3 && vue !== '@vue/compat') return { __esModule: true, ...stage.Vue }
    return /\.(less|css)$/.test(request) ? {} : (packages(stage)[request] ?? stage.load(request))
  }
  const stage = createStage(vue, {
    transform: (file) => (/vue-router4|vuex4/.test(file) ? readFileSync(file, 'utf8') : undefined),
  })
  return { ...stage, loadOwn }
}

module.exports = { BUILDS, FIXTURES, followRoute, inModules, sourcesIn, stageOf }
