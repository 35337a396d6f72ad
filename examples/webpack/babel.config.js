module.exports = {
  // `compositionAPI` has an effect only on Vue 2.6, with `@vue/composition-api`.
  presets: [['@hewn/babel-preset-jsx', { hmr: 'webpack', compositionAPI: process.env.COMPOSITION_API === 'true' }]],
}
