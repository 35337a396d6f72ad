// Usage: node build.mjs [--serve [--port 5173]]
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import babel from '@babel/core'
import * as esbuild from 'esbuild'
import { platformNamesForEsbuild } from '../../scripts/build/platform-names.mjs'

const { values: flags } = parseArgs({ options: { serve: { type: 'boolean' }, port: { type: 'string' } } })
const require = createRequire(import.meta.url)
const { resolve } = require
const here = dirname(fileURLToPath(import.meta.url))
const dist = join(here, 'dist')
const common = {
  absWorkingDir: here,
  bundle: true,
  minify: true,
  target: 'es2022',
  logLevel: 'warning',
}

const hewn = {
  name: 'hewn',
  setup(build) {
    build.onLoad({ filter: /\.tsx$/ }, async ({ path }) => {
      const presets = [['@hewn/babel-preset-jsx', { vue: 2, optimize: true }], '@babel/preset-typescript']
      return { contents: (await babel.transformFileAsync(path, { cwd: here, configFile: false, presets })).code }
    })
  },
}

// The page has Babel already, so the compiler's own code takes its parts from there.
const babelFromPage = {
  name: 'babel-from-page',
  setup(build) {
    build.onResolve({ filter: /^@babel\/(parser|types)$/ }, ({ path }) => ({ path, namespace: 'page' }))
    build.onLoad({ filter: /./, namespace: 'page' }, ({ path }) => ({
      contents: `module.exports = Babel.packages.${path.slice('@babel/'.length)}`,
    }))
  },
}

// This build of Vue 3.6 is whole. Any other would find the packages of Vue 3.5 at the root.
const VAPOR = 'vue36/dist/vue.runtime-with-vapor.esm-browser.js'
const ALIASES = { vue2: {}, vue3: { vue: 'vue3' }, vapor: { vue: VAPOR, vue3: VAPOR, vue36: VAPOR } }

// The sandbox has no origin to fetch from, so the page hands it its scripts as text. They hold Vue's warnings.
async function sandboxScript(name) {
  const { outputFiles } = await esbuild.build({
    ...common,
    // With no `paths`, it gets the built runtime, as an app does.
    tsconfigRaw: '{}',
    entryPoints: [`src/sandbox/${name}.ts`],
    alias: ALIASES[name],
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    write: false,
  })
  return JSON.stringify(outputFiles[0].text)
}

rmSync(dist, { recursive: true, force: true })
mkdirSync(dist)
copyFileSync(join(here, 'index.html'), join(dist, 'index.html'))
copyFileSync(resolve('@babel/standalone/babel.min.js'), join(dist, 'babel.js'))
copyFileSync(resolve('@hewn/babel-preset-jsx/dist/standalone.js'), join(dist, 'hewn.js'))
writeFileSync(join(dist, 'vapor.js'), `window.SANDBOX_VAPOR = ${await sandboxScript('vapor')}`)

const context = await esbuild.context({
  ...common,
  entryPoints: ['src/main.tsx', 'src/style.css'],
  outdir: dist,
  // Its `paths` lead to the source of `hewn migrate`, which no package exports.
  tsconfig: '../../tsconfig.json',
  loader: { '.jsx': 'text' },
  define: {
    'process.env.NODE_ENV': '"production"',
    SANDBOX_VUE2: await sandboxScript('vue2'),
    SANDBOX_VUE3: await sandboxScript('vue3'),
    VAPOR_VERSION: JSON.stringify(require('vue36/package.json').version),
  },
  plugins: [hewn, babelFromPage, platformNamesForEsbuild],
})
await context.rebuild()
if (flags.serve) {
  const { port } = await context.serve({
    host: '127.0.0.1',
    port: flags.port ? Number(flags.port) : undefined,
    servedir: dist,
  })
  console.log(`The playground is at http://127.0.0.1:${port}/`)
} else await context.dispose()
