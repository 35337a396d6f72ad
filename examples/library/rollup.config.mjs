import { babel } from '@rollup/plugin-babel'
import { nodeResolve } from '@rollup/plugin-node-resolve'

export default {
  input: 'src/index.jsx',
  // Hewn is not listed here, so the helpers in use become part of the library.
  external: ['vue'],
  output: [
    { file: 'dist/index.mjs', format: 'es' },
    { file: 'dist/index.cjs', format: 'cjs' },
  ],
  plugins: [nodeResolve(), babel({ babelHelpers: 'bundled', presets: [['@hewn/babel-preset-jsx', { vue: 2 }]] })],
}
