export * from './diagnostics.js'
export * from './nearest.js'
export * from './options.js'
