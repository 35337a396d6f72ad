/** A group of Vue 2's data object, or `''` for its root. */
export type Group = '' | 'attrs' | 'props' | 'domProps' | 'on' | 'nativeOn' | 'hook'

export const lowerFirst = (name: string): string => name.slice(0, 1).toLowerCase() + name.slice(1)

/** `xlinkHref` as `xlink:href`. Any other name stays. */
export const expandXlink = (name: string): string =>
  /^xlink[A-Z]/.test(name) ? 'xlink:' + lowerFirst(name.slice(5)) : name

/** Whether a bound attribute must be a DOM property to follow the data once the user has edited it. */
export function isDomProperty(name: string, tag: unknown, type: unknown): boolean {
  return (
    typeof tag === 'string' &&
    type !== 'button' &&
    /^(checked input|selected option|muted video|value (input|textarea|option|select|progress))$/.test(name + ' ' + tag)
  )
}

/**
 * Says where an attribute goes in Vue 2's data object, and under which key. Names such as `online` and
 * `model` depend on the value, so the compiler asks with samples and leaves open cases to the runtime.
 */
export function sortName(name: string, value: unknown): [Group, string] {
  const match = /^(on|nativeOn|domProps|props|attrs|hook)([-:]?)(.*)/.exec(name)
  const isText = typeof value === 'string' || value === true
  if (match) {
    const group = match[1] as Group
    const rest = match[3]
    if (name === group && !isText) return ['', name]
    const belongs =
      match[2] || /^[A-Z]/.test(rest)
        ? !isText || /s$/.test(group)
        : group === 'on'
          ? typeof ([] as unknown[]).concat(value)[0] === 'function'
          : /^(hook(init|insert|create|update|remove|destroy|p(re|ost)patch)$|nativeOn|domProps)/.test(name)
    if (rest && belongs) return [group, lowerFirst(rest)]
  }
  const isRoot =
    /^(class|staticClass|style|key|ref|refInFor|slot|scopedSlots)$/.test(name) ||
    (name === 'model' && value && (value as { callback?: unknown }).callback)
  return isRoot ? ['', name] : ['attrs', expandXlink(/^[A-Z][a-z]/.test(name) ? lowerFirst(name) : name)]
}
