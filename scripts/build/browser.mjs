// Code that runs in the user's app. It ships as ES5: Vue 2 apps support old browsers, and few compile their dependencies.
import { join } from 'node:path'
import babel from '@babel/core'
import { build } from 'esbuild'
import { creditBundled, dualEntries, folderOf, root, write } from './layout.mjs'

const toEs5 = (code, modules) =>
  babel.transformSync(code, {
    babelrc: false,
    configFile: false,
    assumptions: {
      iterableIsArray: true,
      noNewArrows: true,
      constantReexports: true,
      setComputedProperties: true,
      mutableTemplateObject: true,
    },
    presets: [
      [
        '@babel/preset-env',
        { targets: 'ie 11', modules, exclude: ['transform-typeof-symbol', 'transform-function-name'] },
      ],
    ],
  }).code

// The source says `vue3` to get that version's types.
const vue3AsVue = {
  name: 'vue3-as-vue',
  setup: (builder) =>
    builder.onResolve({ filter: /^vue3$/ }, () => ({ path: 'vue', external: true, sideEffects: false })),
}

const DEFAULT_ALONE = 'module.exports = exports.default;\nmodule.exports.default = module.exports;\n'

/** Builds the exports of `folder` from the source in `source`. The root has no dependencies, and bundles them. */
export async function buildBrowserModules(folder, source) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: dualEntries(folder).map((name) => ({ in: join(source, 'src', `${name}.ts`), out: name })),
    outdir: join(folder, 'dist/esm'),
    chunkNames: 'chunks/[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2020',
    external: folder === root ? ['vue'] : ['vue', '@hewn/*', '@vue/shared'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [vue3AsVue],
    write: false,
    metafile: true,
    logLevel: 'error',
  })
  for (const { path, text: bundled } of outputFiles) {
    // No chunk has side effects, and bundlers warn about importing one for nothing.
    const text = bundled.replace(/^import "[^"]+";\n/gm, '')
    const commonJs = toEs5(text, 'commonjs')
    write(path, `${toEs5(text, false)}\n`)
    const isHelper = folder === folderOf('babel-helper-vue-jsx-merge-props')
    write(path.replace(join('dist', 'esm'), join('dist', 'cjs')), `${commonJs}\n${isHelper ? DEFAULT_ALONE : ''}`)
  }
  creditBundled(folder, metafile)
}

/** Under a strict layout, compiled code can import only from the package that its project lists. */
export function reexportRuntime(folder) {
  for (const name of dualEntries(folder)) {
    const source = `@hewn/vue-jsx/${name.replace('/index', '')}`
    write(join(folder, 'dist/esm', `${name}.js`), `export * from '${source}'\n`)
    write(join(folder, 'dist/cjs', `${name}.js`), `module.exports = require('${source}')\n`)
    for (const format of ['esm', 'cjs'])
      write(join(folder, 'dist', format, `${name}.d.ts`), `export * from '${source}'\n`)
  }
}
