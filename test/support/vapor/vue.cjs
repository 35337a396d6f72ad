// Vue 3.6 with Vapor. In Node, `vue` has no Vapor exports, so this runs the build for browsers.
const { readFileSync } = require('node:fs')
const { createRequire } = require('node:module')
const { transformSync } = require('esbuild')

function loadVaporVue() {
  const source = readFileSync(require.resolve('vue36/dist/vue.runtime-with-vapor.esm-browser.js'), 'utf8')
  const module = { exports: {} }
  // It greets a browser's console.
  const quiet = Object.create(console, { info: { value() {} } })
  new Function('module', 'console', transformSync(source, { format: 'cjs' }).code)(module, quiet)
  const Vue = module.exports
  const { compile } = createRequire(require.resolve('vue36'))('@vue/compiler-dom')
  Vue.registerRuntimeCompiler((template) =>
    Object.assign(new Function('Vue', compile(template, { hoistStatic: true }).code)(Vue), { _rc: true }),
  )
  return Vue
}

module.exports = { loadVaporVue }
