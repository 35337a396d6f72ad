/**
 * The `h` of an instance and of a functional component, in any build of Vue 2: it passes its four parameters on,
 * between the component and a flag. Nothing else marks it, and a translator may have four parameters too.
 */
const SOURCE = /^[^(]*\(((?:[\w$]+,){3}[\w$]+)\)[^(]*\([\w$]+,\1,[^,()]+\)/

export const hasVuesSource = (fn: { length: number }): boolean =>
  fn.length === 4 && SOURCE.test(String(fn).replace(/\s/g, ''))
