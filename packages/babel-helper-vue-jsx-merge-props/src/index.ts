/** The data object that Vue 2's `createElement` takes. */
export type Data = Record<string, unknown>

type Callback = ((...args: unknown[]) => unknown) & { fns?: unknown }
type Join = (earlier: never, later: never, key: string) => unknown

function assign(target: Data, source: Data | undefined, join?: Join): Data {
  for (const key in source) {
    const earlier = {}.hasOwnProperty.call(target, key) ? target[key] : undefined
    const value = join ? join(earlier as never, source[key] as never, key) : source[key]
    // Assigning this one key would replace the prototype.
    if (key === '__proto__') Object.defineProperty(target, key, { value, enumerable: true, configurable: true })
    else target[key] = value
  }
  return target
}

const concat = (earlier: unknown, later: unknown): unknown =>
  earlier && later ? ([] as unknown[]).concat(earlier, later) : earlier || later

const chain = (earlier: Callback | undefined, later: Callback): Callback =>
  function (this: unknown) {
    if (earlier) earlier.apply(this, arguments as never)
    return later.apply(this, arguments as never)
  }

// Vue reads a style string on its own, but not as an item of a list.
function parseStyle(style: unknown): unknown {
  if (typeof style !== 'string') return style
  const parsed: Data = {}
  style.replace(/([\w-]+)\s*:((\(.*?\)|[^;])*)/g, (_, name: string, value: string) => (parsed[name] = value.trim()))
  return parsed
}

// An entry of `$listeners` has `fns`. Vue would adopt that function and later overwrite its handlers.
const joinListeners = (earlier: unknown, later?: Callback): unknown =>
  concat(earlier, later && later.fns ? chain(undefined, later) : later)

const joinHooks = (earlier?: Callback, later?: Callback): unknown =>
  earlier && later ? chain(earlier, later) : earlier || later

// Vue writes to every group and to each directive, so these are copied even when there is nothing to merge.
function joinData(earlier: Data | undefined, later: Data | undefined, key: string): unknown {
  if (key === 'class') return concat(earlier, later)
  if (key === 'style') return earlier && later ? concat(parseStyle(earlier), parseStyle(later)) : earlier || later
  if (key === 'directives') {
    return concat(earlier, later && ([] as Data[]).concat(later).map((directive) => assign({}, directive)))
  }
  if (!/^(attrs|props|domProps|on|nativeOn|hook|scopedSlots|staticStyle)$/.test(key)) return later
  if (!later) return earlier
  const group = assign(earlier || {}, later, /n$/.test(key) ? joinListeners : key === 'hook' ? joinHooks : undefined)
  // A template's promise that its slots never change does not cover the slots merged with them.
  if (earlier) delete group.$stable
  return group
}

/**
 * Merges Vue 2 data objects from left to right into a new one. Classes, styles, directives and listeners
 * accumulate, hooks chain, the other groups merge by key, and for the rest the last value wins.
 */
export default function mergeProps(parts: readonly unknown[]): Data {
  return parts.reduce<Data>((data, part) => assign(data, part as Data, joinData), {})
}
