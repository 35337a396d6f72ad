// Usage: node vite-build.mjs <file> <options as JSON>. Prints the file as CommonJS, from a real build. Jest cannot load Vite.
import path from 'node:path'
import vueJsx from '@hewn/vite-plugin-vue-jsx'
import { build } from 'vite'

const [file, options] = process.argv.slice(2)
const [{ output }] = await build({
  root: path.dirname(file),
  configFile: false,
  logLevel: 'error',
  plugins: [vueJsx({ ...JSON.parse(options), runtimeModule: '@hewn/vite-plugin-vue-jsx/runtime' })],
  build: {
    write: false,
    minify: false,
    lib: { entry: file, formats: ['cjs'] },
    rollupOptions: { external: /^(vue|nuxt|@hewn)/, output: { exports: 'named' } },
  },
})
console.log(output[0].code)
