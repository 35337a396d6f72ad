import mergeProps from '@hewn/babel-helper-vue-jsx-merge-props'
import { isDomProperty, sortName } from '../../names/sort.js'
import type { Data, Dictionary } from './types.js'

/** A data object that holds one value. It has no prototype, so that any key is only data. */
export function entry(group: string, key: string, value: unknown): Data {
  const data = Object.create(null) as Data
  data[key] = value
  return group ? entry('', group, data) : data
}

/** Sorts flat props like attributes. What is vnode data already stays as it is. */
export function sortProps(source: Dictionary | undefined, tag?: unknown, type?: unknown): Data {
  const parts: Data[] = []
  for (const name in source) {
    const place = /^(is|directives|staticStyle)$/.test(name) ? ['', name] : sortName(name, source[name])
    parts.push(entry(isDomProperty(name, tag, source.type || type) ? 'domProps' : place[0], place[1], source[name]))
  }
  return mergeProps(parts)
}

const squash = (name: string): string => name.replace(/-/g, '').toLowerCase()

/** `vBind={object}`. As in a template, the element's own attributes win. */
export function bindProps(data: Data, bound: Dictionary | Dictionary[] | undefined, tag?: unknown): Data {
  const attrs = data.attrs || {}
  const own = Object.keys(attrs).map(squash)
  const parts = [data]
  ;([] as (Dictionary | undefined)[]).concat(bound).forEach((source) => {
    for (const name in source) {
      if (name === 'class' || name === 'style') parts.push(entry('', name, source[name]))
      else if (own.indexOf(squash(name)) < 0) {
        const group = isDomProperty(name, tag, attrs.type || source.type) ? 'domProps' : 'attrs'
        parts.splice(parts.indexOf(data), 0, entry(/^(key|ref|slot|is)$/.test(name) ? '' : group, name, source[name]))
      }
    }
  })
  return mergeProps(parts)
}
