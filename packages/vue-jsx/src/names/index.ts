// How an attribute's name is read. Pure: the compiler and the runtimes share it.
export * from './directive.js'
export * from './events.js'
export * from './sort.js'
