module.exports = {
  presets: ['@hewn/babel-preset-jsx', '@babel/preset-env', '@babel/preset-typescript'],
}
