// The development servers that the hot reload scenarios run on. Each scenario is a page in a folder of its own.

const VUE = { 2: 'vue@2.7', 3: 'vue@3.5' }

function vite(major, packages, sfc, deps) {
  const config = `
    import vueJsx from '@hewn/vite-plugin-vue-jsx'
    import vue from '${sfc}'
    export default {
      plugins: [vue(), vueJsx({ defineComponentName: ['makeView'] })],
      optimizeDeps: { noDiscovery: true, include: ${JSON.stringify(['vue', ...deps])} },
    }`
  return {
    bundler: 'Vite',
    major,
    packages: `${VUE[major]} ${packages} ${sfc}`,
    hewn: 'vite-plugin-vue-jsx',
    command: ['vite', []],
    connected: /\[vite\] connected/,
    script: './main.js',
    files: () => ({
      'vite.config.mjs': config,
      'tsconfig.json': JSON.stringify({ compilerOptions: { experimentalDecorators: true } }),
    }),
  }
}

/** One entry, since a build for each page would be slow. */
const entry = (names) => `
  import './mount.js'
  const pages = { ${names.map((name) => `'/${name}/': () => import('./${name}/main.js')`)} }
  window.started = pages[location.pathname]().then(() => {}, console.error)`

const webpackConfig = (more) => `
  module.exports = {
    mode: 'development',
    entry: './entry.js',
    output: { publicPath: '/' },
    resolve: { roots: [__dirname] },
    watchOptions: { aggregateTimeout: 5 },
    devServer: { static: { directory: __dirname, watch: false } },
    ${more},
  }`

const OPTIONS = "{ defineComponentName: ['makeView'], optimize: true }"

function likeWebpack(bundler, major, packages, hewn, more) {
  const command = bundler === 'Rspack' ? 'rspack' : 'webpack'
  return {
    bundler,
    major,
    packages: `${VUE[major]} ${packages}`,
    hewn,
    command: [command, ['serve']],
    connected: /Server started/,
    script: '/main.js',
    files: (names) => ({ [`${command}.config.js`]: webpackConfig(more), 'entry.js': entry(names) }),
  }
}

const WEBPACK = 'webpack@5 webpack-cli@6 webpack-dev-server@5'
const pluginFor = (name) => `plugins: [require('@hewn/unplugin-vue-jsx/${name}')(${OPTIONS})]`
const BABEL = `module: { rules: [{ test: /\\.jsx?$/, exclude: /node_modules/, loader: 'babel-loader',
  options: { presets: [['@hewn/babel-preset-jsx', { hmr: 'webpack', defineComponentName: ['makeView'] }]] } }] }`

const SERVERS = [
  vite(2, 'vite@7 vue-class-component@7', '@vitejs/plugin-vue2', ['vue-class-component']),
  vite(3, 'vite@8', '@vitejs/plugin-vue', []),
  likeWebpack('webpack', 3, WEBPACK, 'unplugin-vue-jsx', pluginFor('webpack')),
  likeWebpack(
    'Rspack',
    2,
    '@rspack/core @rspack/cli @rspack/dev-server',
    'unplugin-vue-jsx',
    `${pluginFor('rspack')}, lazyCompilation: false`,
  ),
  likeWebpack('babel-loader', 2, `${WEBPACK} babel-loader@10 @babel/core@7`, 'babel-preset-jsx', BABEL),
]

module.exports = { SERVERS }
