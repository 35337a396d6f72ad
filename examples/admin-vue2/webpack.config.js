const path = require('node:path')
const TerserPlugin = require('terser-webpack-plugin')

module.exports = {
  entry: './src/main.js',
  resolve: {
    extensions: ['.js', '.jsx'],
    // element-ui uses `require`, which would otherwise bring a second copy of Vue.
    alias: { vue$: 'vue/dist/vue.runtime.esm.js' },
  },
  module: {
    rules: [
      { test: /\.jsx?$/, exclude: /node_modules/, use: 'babel-loader' },
      { test: /\.css$/, use: ['style-loader', 'css-loader'] },
    ],
  },
  // `public` is the whole site once this is built.
  output: { path: path.join(__dirname, 'public/dist'), publicPath: '/dist/', clean: true },
  // element-ui is large: Terser is slow on it, and it alone is past the size that webpack warns of.
  optimization: { minimizer: [new TerserPlugin({ minify: TerserPlugin.esbuildMinify })] },
  performance: false,
  devServer: { host: '127.0.0.1', static: { watch: false } },
}
