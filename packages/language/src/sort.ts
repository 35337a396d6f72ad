import { includes } from './includes.js'

/** A group of Vue 2's data object, or `''` for its root. */
export type Group = '' | 'attrs' | 'props' | 'domProps' | 'on' | 'nativeOn' | 'hook'

const ROOT = ''
const ROOT_KEYS = ['class', 'staticClass', 'style', 'staticStyle', 'key', 'ref', 'refInFor', 'slot', 'scopedSlots']

/** A group's name, then a separator if there is one, then the key. */
const GROUP_PREFIX = /^(on|nativeOn|domProps|props|attrs|hook)([-:]?)(.*)/

/** The other groups hold only functions. */
const GROUPS_WITH_TEXT = ['attrs', 'props', 'domProps']

const VNODE_HOOKS = ['init', 'insert', 'create', 'update', 'remove', 'destroy', 'prepatch', 'postpatch']
const TAGS_WITH_VALUE = ['input', 'textarea', 'option', 'select', 'progress']

const STARTS_WITH_CAPITAL = /^[A-Z]/
const CAPITALISED_WORD = /^[A-Z][a-z]/
const CAMEL_CASE_XLINK = /^xlink[A-Z]/

export const isListenerGroup = (group: string): boolean => group === 'on' || group === 'nativeOn'

export const lowerFirst = (name: string): string => name.slice(0, 1).toLowerCase() + name.slice(1)

/** `xlinkHref` as `xlink:href`. Any other name stays. */
export const expandXlink = (name: string): string =>
  CAMEL_CASE_XLINK.test(name) ? 'xlink:' + lowerFirst(name.slice('xlink'.length)) : name

/** Whether a bound attribute must be a DOM property to follow the data once the user has edited it. */
export function isDomProperty(name: string, tag: unknown, type: unknown): boolean {
  if (type === 'button') return false
  switch (name) {
    case 'value':
      return includes(TAGS_WITH_VALUE, tag)
    case 'checked':
      return tag === 'input'
    case 'selected':
      return tag === 'option'
    case 'muted':
      return tag === 'video'
    default:
      return false
  }
}

/** What `name="text"` or a bare `name` gives. */
const isText = (value: unknown): boolean => typeof value === 'string' || value === true

/** For a key that is set off from its prefix, as in `onClick` or `on-click`. `on-text="Yes"` is an ordinary prop. */
const fitsGroup = (group: Group, value: unknown): boolean => !isText(value) || includes(GROUPS_WITH_TEXT, group)

/** For a key that runs on from its prefix, where `onclick` and `hookinsert` look just like `online` and `hooks`. */
function fitsGroupUnmarked(group: Group, key: string, value: unknown): boolean {
  if (group === 'on') return typeof (Array.isArray(value) ? value[0] : value) === 'function'
  if (group === 'hook') return includes(VNODE_HOOKS, key)
  // No ordinary name starts with these.
  return group === 'nativeOn' || group === 'domProps'
}

/** Many components have a prop called `model`, for a form with any fields. Vue's own is `{ value, callback }`. */
function isModelData(value: unknown): boolean {
  const model = value as { callback?: unknown } | undefined
  return !!model && typeof model.callback === 'function' && ('value' in model || Object.keys(model).length === 1)
}

/**
 * Says where an attribute goes in Vue 2's data object, and under which key. Names such as `online` and `model` depend
 * on the value, so the compiler tries sample values, and leaves the name to the runtime if they disagree.
 */
export function sortName(name: string, value: unknown): [group: Group, key: string] {
  const match = GROUP_PREFIX.exec(name)
  if (match) {
    const [, prefix, separator, key] = match
    const group = prefix as Group
    // A whole group, as in `on={listeners}`.
    if (name === group && !isText(value)) return [ROOT, name]
    const isSetOff = separator !== '' || STARTS_WITH_CAPITAL.test(key)
    const fits = isSetOff ? fitsGroup(group, value) : fitsGroupUnmarked(group, key, value)
    if (key && fits) return [group, lowerFirst(key)]
  }
  if (includes(ROOT_KEYS, name) || (name === 'model' && isModelData(value))) return [ROOT, name]
  // `Title` is `title`, but `URL` stays.
  return ['attrs', expandXlink(CAPITALISED_WORD.test(name) ? lowerFirst(name) : name)]
}
