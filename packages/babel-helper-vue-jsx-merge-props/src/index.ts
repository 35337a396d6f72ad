/** The data object that Vue 2's `createElement` takes. */
export type Data = Record<string, unknown>

type Callback = ((...args: unknown[]) => unknown) & { fns?: unknown }

/** Gives the value for a key from the one merged so far, if any, and the next. */
type Join = (earlier: never, later: never, key: string) => unknown

const STYLE_DECLARATION = /([\w-]+)\s*:((?:\(.*?\)|[^;])*)/g

function setOwn(target: Data, key: string, value: unknown): void {
  // Assigning this one key would replace the prototype.
  if (key === '__proto__') Object.defineProperty(target, key, { value, enumerable: true, configurable: true })
  else target[key] = value
}

function assign(target: Data, source: Data | undefined): Data {
  for (const key in source) setOwn(target, key, source[key])
  return target
}

function assignWith(target: Data, source: Data | undefined, join: Join): Data {
  for (const key in source) {
    // An event called `toString` has no earlier listener.
    const earlier = Object.prototype.hasOwnProperty.call(target, key) ? target[key] : undefined
    setOwn(target, key, join(earlier as never, source[key] as never, key))
  }
  return target
}

function concat(earlier: unknown, later: unknown): unknown {
  if (!earlier || !later) return earlier || later
  return ([] as unknown[]).concat(earlier, later)
}

function parseStyle(style: unknown): unknown {
  if (typeof style !== 'string') return style
  const parsed: Data = {}
  // ES5 has no `matchAll`.
  style.replace(STYLE_DECLARATION, (declaration, name: string, value: string) => {
    parsed[name] = value.trim()
    return declaration
  })
  return parsed
}

function joinStyles(earlier: unknown, later: unknown): unknown {
  if (!earlier || !later) return earlier || later
  // Vue reads a style string on its own, but not as an item of a list.
  return concat(parseStyle(earlier), parseStyle(later))
}

function joinDirectives(earlier: unknown, later: Data | Data[] | undefined): unknown {
  // Vue writes to each directive.
  const copies = later && ([] as Data[]).concat(later).map((directive) => assign({}, directive))
  return concat(earlier, copies)
}

function joinListeners(earlier: unknown, later: Callback | undefined): unknown {
  if (!later || !later.fns) return concat(earlier, later)
  // An entry of `$listeners` has `fns`. Vue would adopt that function and later overwrite its handlers.
  return concat(earlier, function (this: unknown) {
    return later.apply(this, arguments as never)
  })
}

function joinHooks(earlier: Callback | undefined, later: Callback | undefined): unknown {
  if (!earlier || !later) return earlier || later
  return function (this: unknown) {
    earlier.apply(this, arguments as never)
    return later.apply(this, arguments as never)
  }
}

/** Merges two groups by key. Without `join`, the later value of a key wins. */
function joinGroups(earlier: Data | undefined, later: Data | undefined, join?: Join): Data | undefined {
  if (!later) return earlier
  // Vue writes to every group, so even the first is copied. `earlier` is such a copy.
  const group = earlier || {}
  if (join) assignWith(group, later, join)
  else assign(group, later)
  // A template's promise that its slots never change does not cover the slots merged with them.
  if (earlier) delete group.$stable
  return group
}

function joinData(earlier: never, later: never, key: string): unknown {
  switch (key) {
    case 'attrs':
    case 'props':
    case 'domProps':
    case 'scopedSlots':
      return joinGroups(earlier, later)
    case 'staticStyle':
      return joinGroups(earlier, parseStyle(later) as Data)
    case 'on':
    case 'nativeOn':
      return joinGroups(earlier, later, joinListeners)
    case 'hook':
      return joinGroups(earlier, later, joinHooks)
    case 'class':
      return concat(earlier, later)
    case 'style':
      return joinStyles(earlier, later)
    case 'directives':
      return joinDirectives(earlier, later)
    default:
      return later
  }
}

/**
 * Merges Vue 2 data objects from left to right into a new one. Classes, styles, directives and listeners
 * accumulate, hooks chain, the other groups merge by key, and for the rest the last value wins.
 */
export default function mergeProps(parts: readonly unknown[]): Data {
  return parts.reduce<Data>((data, part) => assignWith(data, part as Data, joinData), {})
}
