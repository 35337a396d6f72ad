const { spawnSync } = require('node:child_process')
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const path = require('node:path')

/** A module as it is installed beside that major version of TypeScript. */
const toolFor = (version, request) =>
  require.resolve(request, { paths: [path.join(__dirname, `../toolchains/typescript${version}`)] })

const ofVue3 = (file) => [path.join(__dirname, '../../node_modules/vue3', file)]

/** The options of a project in which `vue` is Vue 3. */
const VUE3 = {
  jsxImportSource: 'vue',
  paths: {
    vue: ofVue3('dist/vue.d.ts'),
    'vue/jsx-runtime': ofVue3('jsx-runtime/index.d.ts'),
    'vue/jsx': ofVue3('jsx.d.ts'),
  },
}

/** Runs a command on the files, as a TSX project that uses Hewn's types. */
function check(command, files, compilerOptions = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'hewn-tsc-'))
  const defaults = {
    strict: true,
    noEmit: true,
    skipLibCheck: false,
    types: [],
    target: 'es2022',
    jsx: 'preserve',
    jsxImportSource: '@hewn/vue-jsx',
  }
  const resolution = { module: 'esnext', moduleResolution: 'bundler' }
  writeFileSync(
    path.join(folder, 'tsconfig.json'),
    JSON.stringify({ files, compilerOptions: { ...defaults, ...resolution, ...compilerOptions } }),
  )
  const { status, stdout } = spawnSync(process.execPath, [command, '-p', folder], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  rmSync(folder, { recursive: true })
  return { status, stdout }
}

const tsc = (version, files, options) => check(toolFor(version, 'typescript/bin/tsc'), files, options)

const vueTsc = (files, options) => check(require.resolve('vue-tsc/bin/vue-tsc.js'), files, options)

module.exports = { toolFor, tsc, vueTsc, VUE3 }
