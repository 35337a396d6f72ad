// The language: how a name is read, and which directives there are. Pure: the compiler and the runtimes share it.
export * from './changed.js'
export * from './directive-name.js'
export * from './directives.js'
export * from './events.js'
export * from './removed.js'
export * from './sort.js'
export * from './tags.js'
