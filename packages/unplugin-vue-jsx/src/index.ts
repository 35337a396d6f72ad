// The shape that users of other unplugins know: `vueJsx.rollup(options)`.
import type { Options } from './core/options.js'
import esbuild from './esbuild.js'
import rollup from './rollup.js'
import webpack from './webpack.js'

export type { Options }

export default { esbuild, rolldown: rollup, rollup, rspack: webpack, webpack }
