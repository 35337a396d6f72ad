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
  output: { publicPath: '/dist/' },
  devServer: { host: '127.0.0.1', static: { directory: __dirname, watch: false } },
})
