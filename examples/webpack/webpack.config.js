const TerserPlugin = require('terser-webpack-plugin')

module.exports = (env) => ({
  entry: env.entry ?? './src/main.js',
  resolve: { extensions: ['.js', '.jsx'] },
  module: {
    rules: [
      {
        test: /\.jsx?$/,
        exclude: /node_modules/,
        use: [
          ...(env.threads ? ['thread-loader'] : []),
          { loader: 'babel-loader', options: { cacheDirectory: !!env.cache } },
        ],
      },
    ],
  },
  // The default minimizer of webpack 5.114 breaks Vue 2.6 itself, with or without JSX.
  optimization: { minimizer: [new TerserPlugin()] },
  output: { publicPath: '/dist/' },
  devServer: { host: '127.0.0.1', static: { directory: __dirname, watch: false } },
})
