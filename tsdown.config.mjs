// What a package does not list as a dependency or a peer is bundled into it. None lists another of this project, so
// each tarball installs alone. The root is the preset and the command once more, for an install from git.
import { join } from 'node:path'
import { defineConfig } from 'tsdown'
import { callableExports } from './scripts/build/callable-exports.mjs'
import { es5 } from './scripts/build/es5.mjs'
import { writeLicences } from './scripts/build/licences.mjs'
import { nodeTables } from './scripts/build/node-tables.mjs'
import { oldNode, OLDEST_NODE } from './scripts/build/old-node.mjs'
import { oneDeclaration } from './scripts/build/one-declaration.mjs'
import { pageModules } from './scripts/build/page-modules.mjs'
import { platformNames } from './scripts/build/platform-names.mjs'
import { writeStubManifests } from './scripts/build/stub-manifests.mjs'
import { vue3AsVue } from './scripts/build/vue3-as-vue.mjs'
import { dualEntries, folderOf, root } from './scripts/workspace.mjs'

const mergeHelper = folderOf('babel-helper-vue-jsx-merge-props')
const runtime = folderOf('runtime')
const vueJsx = folderOf('vue-jsx')
const compiler = folderOf('compiler')
const plugin = folderOf('babel-plugin-transform-vue-jsx')
const preset = folderOf('babel-preset-jsx')
const unplugin = folderOf('unplugin-vue-jsx')
const cli = folderOf('cli')
const eslintPlugin = folderOf('eslint-plugin')
const vitePlugin = folderOf('vite-plugin-vue-jsx')

const PRODUCTION = { 'process.env.NODE_ENV': '"production"' }

// tsdown leaves its `plugins` out of the pass that writes CommonJS declarations, but keeps those of `inputOptions`.
const withPlugins = (plugins, overrides) => (options) => ({
  ...options,
  ...overrides,
  plugins: [...options.plugins, platformNames, ...plugins],
})

/** A package offers the entries of the runtime under `runtime/`. */
const entriesIn = (source, names) =>
  Object.fromEntries(names.map((name) => [name, join(source, 'src', `${name.replace(/^runtime\//, '')}.ts`)]))

const common = {
  clean: ['dist'],
  tsconfig: join(root, 'tsconfig.json'),
  // One TypeScript program serves every package. Checking is the job of `npm run typecheck`.
  dts: { eager: true, compilerOptions: { noCheck: true } },
  deps: { neverBundle: ['vue', /^vue36?(\/|$)/, 'vue-router'], onlyBundle: false },
  outExtensions: () => ({ js: '.js', dts: '.d.ts' }),
  minify: false,
  logLevel: 'warn',
  failOnWarn: true,
  checks: { pluginTimings: false },
  hooks: {
    'build:done'({ options, chunks }) {
      writeLicences(options.cwd, chunks)
      writeStubManifests(options.cwd)
    },
  },
}

const output = {
  // The source is ESM, and so is written for strict mode.
  strict: true,
  esModule: true,
  // A re-exported helper would otherwise be read through a getter at each call.
  externalLiveBindings: false,
  // ES5 has no `Symbol.toStringTag`.
  generatedCode: { symbols: false },
}

/** Code that runs in the user's app, as ESM and CommonJS. Each module keeps its file, so a bundler can skip it whole. */
const forApps = (folder, { source = folder, isCallable = false } = {}) =>
  ['esm', 'cjs'].map((format) => ({
    ...common,
    cwd: folder,
    entry: entriesIn(source, dualEntries(folder)),
    format,
    outDir: `dist/${format}`,
    target: 'es2020',
    define: PRODUCTION,
    unbundle: true,
    // Keeps `declare global`, and keeps a file that has nothing else a module, as that statement requires.
    dts: { ...common.dts, sideEffects: true },
    footer: { dts: 'export {};' },
    // For CommonJS, tsdown would choose the Node builds of dependencies, which cannot be tree-shaken.
    inputOptions: withPlugins(
      [vue3AsVue, es5, ...(format === 'esm' ? [oneDeclaration] : isCallable ? [callableExports] : [])],
      {
        platform: 'browser',
      },
    ),
    outputOptions: {
      ...output,
      // Otherwise Rolldown writes a bundled module's lone default as `exports.default`, and reads it as the whole module.
      ...(!isCallable && { exports: 'named' }),
      preserveModulesRoot: join(root, 'packages'),
      // Tools give special treatment to any folder called `node_modules`.
      entryFileNames: ({ name }) => `${name.replace(/.*node_modules/, 'vendor').replace('/src/', '/')}.js`,
    },
  }))

/** Code that runs in Node, as CommonJS. */
const forNode = (folder, { source = folder, entries = ['index'], plugins = [oldNode] } = {}) => ({
  ...common,
  cwd: folder,
  entry: entriesIn(source, entries),
  format: 'cjs',
  target: `node${OLDEST_NODE}`,
  // `require` knows the `node:` prefix only from 14.18.
  nodeProtocol: 'strip',
  inputOptions: withPlugins([vue3AsVue, ...plugins]),
  outputOptions: {
    ...output,
    // Tools read an entry's text to tell what it exports, and would count the `exports` of a bundled dependency.
    codeSplitting: { groups: [{ name: 'vendor', test: /node_modules.*\.[cm]?js$/ }] },
  },
})

/** A package that a project names in its config. It has the runtime too, as the one package that is sure to be in reach. */
const forConfigs = (folder, { source } = {}) => [
  forNode(folder, { source, plugins: [oldNode, callableExports] }),
  ...forApps(folder, { source: runtime }),
]

/** The same for a bundler's config, where Node is 18 or newer and every build pays for the time to load. */
const forBundlers = (folder, entries) => [
  {
    ...forNode(folder, { entries, plugins: [nodeTables, callableExports] }),
    target: 'node18',
    outputOptions: {
      ...output,
      // To import a CommonJS entry, Node first scans all its text.
      codeSplitting: {
        groups: [{ name: 'compiler', test: /(node_modules|compiler).*(?<!\.d)\.[cm]?[jt]s$/, tags: ['$initial'] }],
      },
    },
  },
  ...forApps(folder, { source: runtime }),
]

/** The command `hewn`, in a folder of its own, since the root has the preset beside it. */
const forCommand = (folder) => ({
  ...forNode(folder, { source: cli, entries: ['main'], plugins: [nodeTables] }),
  outDir: 'dist/command',
  target: 'node18',
  dts: false,
  define: PRODUCTION,
})

/** The module is the plugin object. Node finds the names that ESM may import by reading the text, as in this footer. */
function forEslint(folder) {
  const build = forNode(folder, { plugins: [nodeTables, callableExports] })
  const footer = ({ fileName }) => (fileName === 'index.js' ? '0 && (module.exports = { meta, rules, configs });' : '')
  return { ...build, target: 'node18', outputOptions: { ...build.outputOptions, footer } }
}

/** The preset and its runtime as one script. */
const forScriptTag = (folder) => ({
  ...common,
  cwd: folder,
  entry: join(preset, 'src/standalone/index.ts'),
  format: 'iife',
  platform: 'browser',
  target: 'es2020',
  minify: true,
  dts: false,
  deps: { alwaysBundle: () => true, onlyBundle: false },
  define: { ...PRODUCTION, __filename: '""', __dirname: '""' },
  plugins: [platformNames, pageModules],
  outputOptions: { strict: true, entryFileNames: 'standalone.js' },
})

export default defineConfig([
  ...forApps(mergeHelper, { isCallable: true }),
  ...forApps(vueJsx),
  forNode(compiler, { plugins: [oldNode, nodeTables] }),
  ...forApps(compiler, { source: runtime }),
  ...forConfigs(plugin),
  ...forConfigs(preset),
  forScriptTag(preset),
  ...forBundlers(unplugin, ['esbuild', 'loader', 'rolldown', 'rollup', 'rspack', 'sheet-loader', 'webpack']),
  ...forBundlers(vitePlugin, ['index']),
  forCommand(cli),
  forEslint(eslintPlugin),

  ...forConfigs(root, { source: preset }),
  forScriptTag(root),
  forCommand(root),
])
