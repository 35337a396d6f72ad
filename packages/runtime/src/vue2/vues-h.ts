/**
 * Matches the source of Vue 2's `h` in any build: it forwards its four parameters, between the component and a flag.
 * Nothing else identifies it, and a translation function named `h` may have four parameters too.
 */
const SOURCE = /^[^(]*\(((?:[\w$]+,){3}[\w$]+)\)[^(]*\([\w$]+,\1,[^,()]+\)/

export const hasVuesSource = (fn: { length: number }): boolean =>
  fn.length === 4 && SOURCE.test(String(fn).replace(/\s/g, ''))
