import type { Element } from '@hewn/compiler-core/ir/index'
import { takesTagFromIs } from '@hewn/compiler-core/ir/queries'
import { isNewElement } from '@hewn/compiler-core/lower/tag'
import type { SharedContext } from './messages.js'

/** Babel says that these are in scope everywhere, and both plugins ask it. */
// prettier-ignore
const GLOBALS = new Set([
  'AggregateError', 'Array', 'ArrayBuffer', 'Atomics', 'BigInt', 'BigInt64Array', 'BigUint64Array', 'Boolean', 'DataView',
  'Date', 'Error', 'EvalError', 'FinalizationRegistry', 'Float16Array', 'Float32Array', 'Float64Array', 'Function',
  'Infinity', 'Int16Array', 'Int32Array', 'Int8Array', 'Intl', 'Iterator', 'JSON', 'Map', 'Math', 'NaN', 'Number', 'Object',
  'Promise', 'Proxy', 'RangeError', 'ReferenceError', 'Reflect', 'RegExp', 'Set', 'SharedArrayBuffer', 'String', 'Symbol',
  'SyntaxError', 'TypeError', 'URIError', 'Uint16Array', 'Uint32Array', 'Uint8Array', 'Uint8ClampedArray', 'WeakMap',
  'WeakRef', 'WeakSet', 'arguments', 'decodeURI', 'decodeURIComponent', 'encodeURI', 'encodeURIComponent', 'escape', 'eval',
  'globalThis', 'isFinite', 'isNaN', 'parseFloat', 'parseInt', 'undefined', 'unescape',
])

export function compareTag(element: Element, { around, report }: SharedContext): void {
  const { tag, source } = element
  if (takesTagFromIs(element)) return report(source, 'element-is')
  if (tag.kind === 'dynamic') report(source, 'dynamic-component')
  if (tag.kind !== 'named') return
  if (isNewElement(tag.name) && around.scope.lookup(tag.name)) report(source, 'new-element', tag.name)
  if (GLOBALS.has(tag.name)) report(source, 'global-tag', tag.name)
  if (tag.name.includes(':')) report(source, 'namespaced-tag', tag.name)
}
