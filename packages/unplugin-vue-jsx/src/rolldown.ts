// Rolldown takes Rollup's plugins.
export { default, type Options } from './rollup.js'
