// What the Babel plugin and the text transform are built on.
export { Compilation, readTree } from './compilation.js'
export { checkDepth, mayBeTooDeep } from './check/depth.js'
export { parseWithinLimits } from './check/parse-limits.js'
export { collectInto, describe, MAX_DEPTH, MAX_NODE_DEPTH, type Diagnostic } from './diagnostics.js'
export type { Edit, Helper } from './generate/edit.js'
export { implicitVariables } from './lower/variables.js'
export { pragmaOf, resolveOptions, withPresetDefaults, type Options, type Settings } from './options.js'
export type { HotSummary, Reuse } from './plan/context.js'

// For their own work on the tree.
export * as build from './syntax/build.js'
export { codeKeys, fieldOf, forEachChild } from './syntax/children.js'
export { attributeName, isSite, jsxRootsIn } from './syntax/jsx.js'
export { afterImports, afterRequires, isCommonJs } from './syntax/module-format.js'
export { isFunction, isJsx, keyName } from './syntax/nodes.js'
export type { Tree } from './syntax/tree.js'
export { contains, findEager, findSuspension, walk } from './syntax/walk.js'
