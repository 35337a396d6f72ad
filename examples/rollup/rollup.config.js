import { babel } from '@rollup/plugin-babel'
import { nodeResolve } from '@rollup/plugin-node-resolve'

export default {
  input: 'src/index.jsx',
  output: { file: 'dist/library.js', format: 'es' },
  plugins: [
    nodeResolve(),
    babel({ babelHelpers: 'bundled', exclude: 'node_modules/**', presets: ['@hewn/babel-preset-jsx'] }),
  ],
}
