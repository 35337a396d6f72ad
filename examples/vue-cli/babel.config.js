module.exports = {
  presets: [['@vue/cli-plugin-babel/preset', { jsx: false }], '@hewn/babel-preset-jsx'],
}
