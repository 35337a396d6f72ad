// Vue 2 from a script tag: the bundler maps `vue` to a global, which has no `default`.
const { useBrowser } = require('./support/app.cjs')
const { useProject } = require('./support/project.cjs')

const { visitFolder } = useBrowser()
const project = useProject('webpack')

const WEBPACK_CONFIG = `{
  mode: 'production',
  entry: './src/main.js',
  externals: { vue: 'Vue' },
  resolve: { extensions: ['.js', '.jsx'] },
  module: { rules: [{ test: /\\.jsx?$/, exclude: /node_modules/, use: 'babel-loader' }] },
  optimization: { minimize: false },
}`

const webpackScript = (name) =>
  `require('${name}')(${WEBPACK_CONFIG}, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))`

const QUIET = /^(webpack compiled successfully)?$/

const ROLLUP_CONFIG = `
  import { babel } from '@rollup/plugin-babel'
  import { nodeResolve } from '@rollup/plugin-node-resolve'

  export default {
    input: 'src/main.js',
    external: ['vue'],
    output: { file: 'dist/main.js', format: 'iife', globals: { vue: 'Vue' } },
    plugins: [nodeResolve({ extensions: ['.js', '.jsx'] }), babel({ babelHelpers: 'bundled' })],
  }`

beforeAll(async () => {
  project.write('package.json', '{}')
  project.write('babel.config.js', "module.exports = { presets: ['@hewn/babel-preset-jsx'] }")
  project.write('webpack4.js', webpackScript('webpack4'))
  project.write('webpack5.js', webpackScript('webpack'))
  project.write('rollup.config.mjs', ROLLUP_CONFIG)
  const bundlers = 'webpack@5 webpack4@npm:webpack@4 rollup@4'
  const plugins = '@babel/core@7 babel-loader@8 @rollup/plugin-babel@6 @rollup/plugin-node-resolve@16'
  const vues = 'vue@2.7 vue26@npm:vue@2.6'
  await project.install(`--legacy-peer-deps ${project.tarball('babel-preset-jsx')} ${bundlers} ${plugins} ${vues}`)
})

describe.each([
  // webpack 4 hashes with MD4.
  ['webpack 4', 'node --openssl-legacy-provider webpack4.js'],
  ['webpack 5', 'node webpack5.js'],
  ['Rollup', 'rollup --config --failAfterWarnings --silent'],
])('%s', (_, command) => {
  beforeAll(async () => expect((await project.run(`rm -rf dist && ${command}`)).trim()).toMatch(QUIET))

  test.each(['vue', 'vue26'])('the app runs on the global of %s', async (vue) => {
    const scripts = `<script src="node_modules/${vue}/dist/vue.min.js"></script><script src="dist/main.js"></script>`
    project.write('index.html', `<!doctype html><div id="app"></div>${scripts}`)
    expect(await visitFolder(project.folder)).toEqual([])
  })
})
