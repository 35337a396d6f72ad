// What a host is built on.
export { Compilation, readTree, type Host, type SiteHost } from './compilation.js'
export type { Edit, Helper } from './generate/edit.js'
export { checkDepth, mayBeTooDeep } from './check/depth.js'
export { collectInto, describe, MAX_DEPTH, MAX_NODE_DEPTH, type Diagnostic } from './diagnostics.js'
export { implicitVariables } from './lower/variables.js'
export { pragmaOf, resolveOptions, withPresetDefaults, type Options, type Settings } from './options.js'

// What both hosts need to know of a file.
export { lazyFileId } from './host/file-id.js'
export { hotModule } from './features/hot-reload/digest.js'
export { afterImports, afterRequires, isCommonJs } from './syntax/module-format.js'
export { describeReuse, type Reuse } from './host/reuse.js'
export { parseWithinLimits } from './check/parse-limits.js'

// For a host's own work on the tree.
export * as build from './syntax/build.js'
export { attributeName, isSite } from './syntax/jsx.js'
export { isFunction, isJsx, keyName } from './syntax/nodes.js'
export type { Tree } from './syntax/tree.js'
export { codeKeys, fieldOf, forEachChild } from './syntax/children.js'
export { contains, findEager, findSuspension, walk } from './syntax/walk.js'
