// Builds an app for production, on Vue 3.6.
const path = require('node:path')
const { buildSync } = require('esbuild')

const root = path.join(__dirname, '../../..')
const own = (name) => path.dirname(require.resolve(`${name}/package.json`, { paths: [require.resolve('vue36')] }))

// At the root, Vapor's runtime would find the packages of Vue 3.5.
const alias = {
  vue: 'vue36',
  ...Object.fromEntries(
    ['runtime-dom', 'runtime-core', 'reactivity', 'shared'].map((name) => [`@vue/${name}`, own(`@vue/${name}`)]),
  ),
}

/** `code` is a compiled module whose default export is the root. */
function bundleApp(code, { hasVNodes, minify = true, nodePaths = [] } = {}) {
  const create = hasVNodes ? 'createApp' : 'createVaporApp'
  const contents = `${code.replace('export default', 'const Root =')}
    import { ${create} as create, nextTick as tick } from 'vue'
    create(Root).mount('#app')
    globalThis.tick = tick`
  const define = {
    'process.env.NODE_ENV': '"production"',
    __VUE_OPTIONS_API__: 'false',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  }
  const options = { bundle: true, minify, write: false, tsconfigRaw: '{}', alias, define, nodePaths }
  return buildSync({ stdin: { contents, resolveDir: root }, ...options }).outputFiles[0].text
}

module.exports = { bundleApp }
