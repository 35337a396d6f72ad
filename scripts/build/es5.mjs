import babel from '@babel/core'

const options = {
  babelrc: false,
  configFile: false,
  // Only annotations, which bundlers read. The declarations keep the documentation.
  shouldPrintComment: (comment) => /[@#]__(PURE|NO_SIDE_EFFECTS)__/.test(comment),
  // With these, Babel adds no helpers that need `Symbol`.
  assumptions: {
    iterableIsArray: true,
    noNewArrows: true,
    setComputedProperties: true,
    setSpreadProperties: true,
    mutableTemplateObject: true,
  },
  // No assumption does the same for classes.
  plugins: [['@babel/plugin-transform-classes', { loose: true }]],
  presets: [
    [
      '@babel/preset-env',
      { targets: 'ie 11', modules: false, exclude: ['transform-typeof-symbol', 'transform-function-name'] },
    ],
  ],
}

/** Vue 2 apps support old browsers, and few compile their dependencies. tsdown's lowest target is ES2015. */
export const es5 = {
  name: 'es5',
  renderChunk: (code, { fileName }) =>
    fileName.endsWith('.js') ? `${babel.transformSync(code, options).code}\n` : null,
}
