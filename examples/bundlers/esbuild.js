import vueJsx from '@hewn/unplugin-vue-jsx/esbuild'
import { build } from 'esbuild'
import { define } from './flags.js'

await build({ entryPoints: ['src/main.js'], bundle: true, outdir: 'dist', define, plugins: [vueJsx()] })
