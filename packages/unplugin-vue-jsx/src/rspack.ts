// Rspack takes webpack's plugins. The loader reports in each one's own form.
export { default, type Options } from './webpack.js'
