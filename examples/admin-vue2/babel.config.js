module.exports = (api) => ({
  presets: [['@hewn/babel-preset-jsx', { hmr: api.env('development') && 'webpack' }]],
})
