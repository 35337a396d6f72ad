import vueJsx from '@hewn/unplugin-vue-jsx/rollup'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import esbuild from 'rollup-plugin-esbuild'
import { define } from './flags.js'

export default {
  input: 'src/main.js',
  output: { dir: 'dist' },
  plugins: [vueJsx(), esbuild({ define, exclude: [] }), nodeResolve()],
}
