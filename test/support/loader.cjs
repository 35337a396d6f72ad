// A small CommonJS loader in which `vue` is one chosen build, so that one process can hold several.
const { existsSync, readFileSync, realpathSync, statSync } = require('node:fs')
const { createRequire } = require('node:module')
const path = require('node:path')
const { commonJsOf, isSource } = require('./source.cjs')
const { loadVaporVue } = require('./vapor/vue.cjs')

const root = path.resolve(__dirname, '../..')
const NEEDS_VUE =
  /[/\\](packages|node_modules[/\\](vue[^/\\]*|nuxt-property-decorator|vvalidation|@vue[/\\]composition-api))[/\\]/
const RENDERERS = { vue: 'vue-server-renderer', vue26: 'vue-server-renderer26' }

/** The code of a file that may import Vue. Any other file is left to `require`, which loads it once. */
function ownCopyOf(file) {
  if (isSource(file)) return file.endsWith('.ts') ? commonJsOf(file) : undefined
  return NEEDS_VUE.test(file.slice(root.length)) ? readFileSync(file, 'utf8') : undefined
}

function resolveFile(base) {
  const endings = ['', '.js', '.jsx', '.vue', '.ts', '.tsx', '/index.js', '/index.ts']
  return endings.map((ending) => base + ending).find((file) => existsSync(file) && statSync(file).isFile())
}

/** `alias` may give a file or a module for a request, and `transform` may give the code to run for a file. */
function createLoader(vueName, { alias = () => undefined, transform = () => undefined } = {}) {
  const major = /^(vue3|@vue\/compat|vapor)/.test(vueName) ? 3 : 2
  const cache = new Map()

  function run(code, file, modules = {}, module = { exports: {} }) {
    const require = (request) => (request in modules ? modules[request] : load(request, file))
    new Function('module', 'exports', 'require', '__dirname', code)(module, module.exports, require, path.dirname(file))
    return module.exports
  }

  function load(request, from = path.join(root, 'package.json')) {
    // The source says `vue3` for that version's types, and the build makes it `vue`.
    if (request === 'vue' || (/^vue36?$/.test(request) && isSource(from))) return Vue
    if (request === 'vue-server-renderer' && vueName in RENDERERS) request = RENDERERS[vueName]
    const aliased = alias(request, from) ?? request
    if (typeof aliased !== 'string') return aliased
    const nodeRequire = createRequire(from)
    const isPath = aliased.startsWith('.') || path.isAbsolute(aliased)
    const found = (isPath && resolveFile(path.resolve(path.dirname(from), aliased))) || nodeRequire.resolve(aliased)
    if (!path.isAbsolute(found) || found.endsWith('.json')) return nodeRequire(found)
    const file = realpathSync(found)
    if (!cache.has(file)) {
      const code = transform(file) ?? ownCopyOf(file)
      if (code === undefined) return nodeRequire(file)
      cache.set(file, { exports: {} })
      run(code, file, {}, cache.get(file))
    }
    return cache.get(file).exports
  }

  // The full builds, which can compile the template twins.
  const Vue =
    major === 2 ? load(`${vueName}/dist/vue.common.js`) : vueName === 'vapor' ? loadVaporVue() : require(vueName)
  if (major === 2) Object.assign(Vue.config, { productionTip: false, devtools: false })
  return { Vue, major, load, evaluate: (code, modules) => run(code, path.join(root, 'package.json'), modules) }
}

module.exports = { createLoader, root }
