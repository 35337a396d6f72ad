// Reports what the helpers add to an app's bundle. Run `npm run build` first.
const path = require('node:path')
const { gzipSync } = require('node:zlib')
const { buildSync, version } = require('esbuild')
const { printTable } = require('./statistics.cjs')

const RUNTIME = '@hewn/babel-preset-jsx/runtime'

const IMPORTS = {
  'A spread on Vue 2 (`mergeProps`)': `export { mergeProps } from '${RUNTIME}'`,
  '`vModel` on a text input, on Vue 2': `export { textModel } from '${RUNTIME}'`,
  '`optimize` on Vue 2': `export { anchor, childOf, componentDraft, draft, kept, listOf, open, styleOf } from '${RUNTIME}'`,
  '`optimize` on Vue 3': `export { anchor, childOf, classOf, componentDraft, draft, kept, listOf, open, tracked } from '${RUNTIME}/vue3'`,
  '`v-once` or `v-memo` on Vue 3': `export { memo } from '${RUNTIME}/vue3'`,
  'Every helper for Vue 2': `export * from '${RUNTIME}'; export * from '${RUNTIME}/instance'`,
  'Every helper for Vue 3, with `vue2Syntax`': `export * from '${RUNTIME}/vue3'`,
  'The automatic runtime': "export * from '@hewn/vue-jsx/jsx-runtime'",
}

function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: path.join(__dirname, '..') },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['vue'],
    define: { 'process.env.NODE_ENV': '"production"' },
    // The project's `paths` would lead to the source, and users get the built files.
    tsconfigRaw: '{}',
    write: false,
  })
  return outputFiles[0].contents
}

const bytes = (buffer) => buffer.length.toLocaleString('en-US')

printTable(
  `Bytes, bundled by esbuild ${version} without Vue`,
  Object.entries(IMPORTS).map(([name, contents]) => {
    const code = bundle(contents)
    return { Imported: name, Minified: bytes(code), Gzipped: bytes(gzipSync(code)) }
  }),
)
