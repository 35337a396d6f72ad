module.exports = {
  presets: ['@hewn/babel-preset-jsx', ['@babel/preset-env', { targets: { node: 'current' } }]],
}
