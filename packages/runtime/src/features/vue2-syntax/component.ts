// What a component declares, with all that it inherits.
import { camelize, getCurrentInstance, type ComponentPublicInstance } from 'vue3'
import type { Dictionary } from '../../vue2/types.js'

export type Hook = (this: ComponentPublicInstance) => void

export interface Options {
  emits?: unknown
  beforeMount?: Hook | Hook[]
  props?: string[] | Dictionary
  model?: { prop?: string; event?: string }
  setup?: unknown
  functional?: boolean
  inheritAttrs?: boolean
  mixins?: Options[]
  extends?: Options
  /** The events that its own code emits. */
  _hewnEmits?: string[]
  /** A class has its options here, and so has a constructor of `@vue/compat` in `options`. */
  __vccOpts?: Options
  options?: Options
  __asyncLoader?: unknown
  __isTeleport?: boolean
  __isSuspense?: boolean
}

export const optionsOf = (type: Options): Options =>
  typeof type === 'function'
    ? ((type as Options).__vccOpts ?? ('cid' in type ? (type as Options).options : type) ?? type)
    : type

/** Finds the first options that pass the test, searching `extends` and `mixins` too. */
export function findOptions(type: Options | undefined, test: (options: Options) => boolean): Options | undefined {
  const options = type && optionsOf(type)
  if (!options || test(options)) return options
  for (const base of [options.extends].concat(options.mixins)) {
    const found = findOptions(base, test)
    if (found) return found
  }
  return undefined
}

function listsProp({ props = [] }: Options, name: string): boolean {
  const names = Array.isArray(props) ? props : Object.keys(props ?? {})
  return names.some((one) => camelize(one) === camelize(name))
}

export function declares(type: Options, name: string): boolean {
  const globalMixins = getCurrentInstance()?.appContext.mixins as Options[] | undefined
  return !!findOptions({ extends: type, mixins: globalMixins }, (options) => listsProp(options, name))
}

/** Whether the component has no list of props to check a name against. */
export function takesAnyProp(type: Options): boolean {
  const options = optionsOf(type)
  if (typeof options === 'function') return !(options as Options).props
  return !!(options.__asyncLoader || options.__isTeleport || options.__isSuspense)
}

export const emits = (type: Options, event: string): boolean =>
  !!findOptions(type, ({ _hewnEmits }) => !!_hewnEmits?.includes(event))

/** It was compiled with `vue2Syntax`, and does not declare its events as a Vue 3 component does. */
export const isVue2Component = (type: Options): boolean =>
  !!findOptions(type, ({ _hewnEmits }) => !!_hewnEmits) && !findOptions(type, ({ emits }) => !!emits)
