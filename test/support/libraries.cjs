// The libraries that ship their JSX, and the way to run that source.
const { readdirSync, readFileSync } = require('node:fs')
const path = require('node:path')
const { compileTemplate, parseComponent } = require('vue/compiler-sfc')
const { root } = require('./loader.cjs')

const inModules = (folder) => path.join(root, 'node_modules', folder)

const VUE2_LIBRARIES = {
  'element-ui': inModules('element-ui/packages'),
  'vue-easytable': inModules('vue-easytable/packages'),
  'vue-treeselect': inModules('@riophae/vue-treeselect/src'),
}

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .sort()
    .map((file) => path.join(folder, file))

/** A file's script, and its template if it is a `.vue` file. */
function readSource(file) {
  const text = readFileSync(file, 'utf8')
  if (!file.endsWith('.vue')) return { script: text }
  const { script, template } = parseComponent(text)
  return { script: script?.content ?? 'export default {}', template: template?.content }
}

const scriptsOf = (folder) => filesIn(folder, /\.(jsx?|vue)$/).map((file) => ({ file, code: readSource(file).script }))

/** Options for a loader that builds these libraries from source with `compile`. */
function fromSource(compile) {
  const built = new Map()
  function build(file) {
    const { script, template } = readSource(file)
    const render = template && compileTemplate({ source: template, filename: file }).code
    return `${compile(script)}\n;${render ? `(() => { ${render}\nObject.assign(exports.default, { render, staticRenderFns }) })()` : ''}`
  }
  return {
    alias: (request) =>
      /\.(less|css)$/.test(request)
        ? {}
        : /^(element-ui|vue-easytable)\//.test(request)
          ? inModules(request)
          : undefined,
    transform(file) {
      if (!/(element-ui|vue-easytable|vue-treeselect)[/\\](packages|src)[/\\]/.test(file)) return undefined
      if (!built.has(file)) built.set(file, build(file))
      return built.get(file)
    },
  }
}

/** Vuetify's TSX, from its source maps, by the path of the file that was published for it. */
function vuetifySources() {
  const sources = new Map()
  for (const file of filesIn(inModules('vuetify/lib'), /\.js\.map$/)) {
    const map = JSON.parse(readFileSync(file, 'utf8'))
    if (map.sources[0]?.endsWith('.tsx')) sources.set(file.replace(/\.map$/, ''), map.sourcesContent[0])
  }
  return sources
}

module.exports = { VUE2_LIBRARIES, filesIn, fromSource, inModules, readSource, scriptsOf, vuetifySources }
