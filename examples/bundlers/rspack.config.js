import vueJsx from '@hewn/unplugin-vue-jsx/rspack'

const typescript = { jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } }

export default {
  entry: './src/main.js',
  module: { rules: [{ test: /\.tsx?$/, loader: 'builtin:swc-loader', options: typescript }] },
  plugins: [vueJsx()],
}
