// Compiles a component, and prints its code and the HTML that Vue renders from it.
const { existsSync, readFileSync, statSync } = require('node:fs')
const { createRequire } = require('node:module')
const path = require('node:path')
const babel = require('@babel/core')
const Vue = require('vue')
const { createRenderer } = require('vue-server-renderer')

const SOURCE = /\.[cm]?[jt]sx?$/
const ENDINGS = ['', '.jsx', '.tsx', '.js', '.ts', '/index.jsx', '/index.tsx', '/index.js', '/index.ts']
const isFile = (file) => existsSync(file) && statSync(file).isFile()
const common = (file) => ({ filename: file, cwd: __dirname, babelrc: false, configFile: false })

function compile(file) {
  const presets = [
    ['@hewn/babel-preset-jsx', { vue: 2 }],
    ...(/\.[cm]?tsx?$/.test(file) ? ['@babel/preset-typescript'] : []),
  ]
  const plugins = [['@babel/plugin-proposal-decorators', { version: 'legacy' }]]
  const source = readFileSync(file, 'utf8')
  if (/^\s*@\w/m.test(source)) plugins.push(['@babel/plugin-transform-class-properties', { loose: true }])
  return babel.transformSync(source, { ...common(file), presets, plugins }).code
}

const modules = new Map()

/** The file may be anywhere, so Vue and the helpers come from here, and its own imports are compiled too. */
function load(request, from) {
  if (/^(vue$|@hewn\/)/.test(request)) return require(request)
  if (/\.(css|s[ac]ss|less)$/.test(request)) return {}
  const local =
    request.startsWith('.') && ENDINGS.map((ending) => path.resolve(path.dirname(from), request + ending)).find(isFile)
  if (local && SOURCE.test(local)) return modules.get(local)?.exports ?? run(local, compile(local))
  return createRequire(from)(request)
}

function run(file, code) {
  const module = { exports: {} }
  modules.set(file, module)
  const script = babel.transformSync(code, {
    ...common(file),
    plugins: ['@babel/plugin-transform-modules-commonjs'],
  }).code
  new Function('module', 'exports', 'require', script)(module, module.exports, (request) => load(request, file))
  return module.exports
}

async function main([given]) {
  const file = given
    ? path.resolve(process.env.INIT_CWD ?? '.', given)
    : path.join(__dirname, '../examples/hello/App.jsx')
  if (!isFile(file)) throw new Error(`There is no file ${given}.`)
  const code = compile(file)
  console.log(`// Render code\n${code}\n`)
  const component = run(file, code).default
  if (Object(component) !== component) throw new Error(`${given} does not export a component as its default.`)
  Vue.config.productionTip = Vue.config.devtools = false
  Vue.config.warnHandler = (message) => message.startsWith('Error in') || console.warn(`[Vue warn]: ${message}`)
  const html = await createRenderer().renderToString(new Vue({ render: (h) => h(component) }))
  console.log(`<!-- HTML -->\n${html.replace(' data-server-rendered="true"', '')}`)
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error?.message ?? error)
  process.exitCode = 1
})
