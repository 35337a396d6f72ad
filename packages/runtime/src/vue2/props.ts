import mergeProps from '@hewn/babel-helper-vue-jsx-merge-props'
import { includes } from '@hewn/language/includes'
import { isDomProperty, sortName } from '@hewn/language/sort'
import type { Data, Dictionary } from './types.js'

const ROOT = ''

/** Keys of vnode data that `sortName` would take for attributes. */
const OTHER_DATA_KEYS = ['is', 'directives']

/** The keys of a bound object that a template reads as Vue's own, apart from `class` and `style`. */
const RESERVED_KEYS = ['key', 'ref', 'slot', 'is']

/** A data object that holds one value. It has no prototype, so that any key is only data. */
export function entry(group: string, key: string, value: unknown): Data {
  const data = Object.create(null) as Data
  data[key] = value
  return group === ROOT ? data : entry(ROOT, group, data)
}

function sortProp(name: string, value: unknown, tag: unknown, type: unknown): Data {
  if (includes(OTHER_DATA_KEYS, name)) return entry(ROOT, name, value)
  if (isDomProperty(name, tag, type)) return entry('domProps', name, value)
  const [group, key] = sortName(name, value)
  return entry(group, key, value)
}

/** Sorts flat props like attributes. What is vnode data already stays as it is. */
export function sortProps(source: Dictionary | undefined, tag?: unknown, type?: unknown): Data {
  const parts: Data[] = []
  for (const name in source) parts.push(sortProp(name, source[name], tag, source.type || type))
  return mergeProps(parts)
}

/** The same for `max-length`, `maxLength` and `maxlength`. */
const normalizeName = (name: string): string => name.replace(/-/g, '').toLowerCase()

function groupOfBound(name: string, tag: unknown, type: unknown): string {
  if (includes(RESERVED_KEYS, name)) return ROOT
  return isDomProperty(name, tag, type) ? 'domProps' : 'attrs'
}

/** `vBind={object}`. As in a template, the element's own attributes win, and bound classes and styles follow its own. */
export function bindProps(data: Data, bound: Dictionary | Dictionary[] | undefined, tag?: unknown): Data {
  const attrs = data.attrs || {}
  const ownNames = Object.keys(attrs).map(normalizeName)
  const sources = ([] as (Dictionary | undefined)[]).concat(bound)
  const before: Data[] = []
  const after: Data[] = []
  for (const source of sources) {
    for (const name in source) {
      if (name === 'class' || name === 'style') {
        after.push(entry(ROOT, name, source[name]))
      } else if (!includes(ownNames, normalizeName(name))) {
        before.push(entry(groupOfBound(name, tag, attrs.type || source.type), name, source[name]))
      }
    }
  }
  return mergeProps(before.concat([data], after))
}
