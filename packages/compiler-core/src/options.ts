import { describe } from './diagnostics.js'
import { nearest } from './nearest.js'

export interface Options {
  /** The version of Vue to compile for. */
  vue?: 2 | 3
  /** Vue 2: find `h` for JSX. When off, `h` must be in scope. */
  injectH?: boolean
  /** Turn capitalised and default-exported arrows into Vue 2 functional components. */
  functional?: boolean
  vModel?: boolean
  vOn?: boolean
  /** Only Vue 2.6 with `@vue/composition-api` needs this. */
  compositionAPI?: boolean | 'auto' | 'native' | 'naruto' | 'plugin' | 'vue-demi' | { importSource?: string }
  /** Vue 2: sort the keys of a spread like attributes. */
  flatSpread?: boolean
  /** Vue 2: listeners and hooks in an object-literal spread merge with the element's own. */
  mergeListeners?: boolean
  optimize?: boolean
  hmr?: false | 'vite' | 'webpack'
  /** The names of your own functions that define a component, as `defineComponent` does. */
  defineComponentName?: readonly string[]
  /** Compile for server rendering. Only Vapor components differ. */
  ssr?: boolean
  /** On a server: the name that this module's exported components add to `ssrContext.modules` when they render. */
  ssrModule?: string
  /** For a tool that scopes CSS: this file's id, such as `data-v-1a2b`, or `sfc` for a script beside `<style scoped>`. */
  scopeId?: string
  /** Where compiled code imports its helpers from. */
  runtimeModule?: string
  isCustomElement?: (tag: string) => boolean | undefined
  mergeProps?: boolean
  transformOn?: boolean
  enableObjectSlots?: boolean
  pragma?: string
  /** Vue 3: the module to import its helpers from, for a custom renderer. */
  source?: string
  /** Vue 3: declare props and events from the types of `setup`. An object holds options for `vue/compiler-sfc`. */
  resolveType?: boolean | 'auto' | object
  /** Vue 3: accept the Vue 2 spellings. */
  vue2Syntax?: boolean
}

/** How the source is read. `mixed` is Vue 2 JSX that may also have Vue 3's spellings. */
export type Dialect = 'vue2' | 'vue3' | 'mixed'

/** What is generated. */
export type Target = 'vue2' | 'vue3'

/** The options `vue` and `vue2Syntax` only set the dialect and the target. */
export interface Settings extends Readonly<Required<Omit<Options, 'vue' | 'vue2Syntax'>>> {
  readonly dialect: Dialect
  readonly target: Target
}

/** What lowering may ask. */
export type SourceSettings = Pick<Settings, 'dialect' | 'vOn' | 'vModel' | 'isCustomElement'>

const DEFAULTS: Required<Options> = {
  vue: 2,
  injectH: false,
  functional: false,
  vModel: true,
  vOn: true,
  compositionAPI: false,
  flatSpread: false,
  mergeListeners: false,
  optimize: false,
  hmr: false,
  defineComponentName: [],
  ssr: false,
  ssrModule: '',
  scopeId: '',
  runtimeModule: '@hewn/babel-plugin-transform-vue-jsx/runtime',
  isCustomElement: () => false,
  mergeProps: true,
  transformOn: false,
  enableObjectSlots: true,
  pragma: '',
  source: 'vue',
  resolveType: 'auto',
  vue2Syntax: false,
}

type Rule = [expected: string, accepts: (value: unknown) => boolean]

const oneOf = (...values: unknown[]): Rule => [
  values.map((value) => JSON.stringify(value)).join(' or '),
  (value) => values.includes(value),
]
const orObject = ([expected, accepts]: Rule): Rule => [
  `${expected} or an object`,
  (value) => accepts(value) || typeof value === 'object',
]

const isString = (value: unknown): boolean => typeof value === 'string'

const FLAG = oneOf(true, false)
const MODULE_NAME: Rule = ['a module name', (value) => typeof value === 'string' && value !== '']
const RULES: Partial<Record<string, Rule>> = {
  vue: oneOf(2, 3),
  compositionAPI: orObject(oneOf(true, false, 'auto', 'native', 'naruto', 'plugin', 'vue-demi')),
  hmr: oneOf(false, 'vite', 'webpack'),
  defineComponentName: ['a list of names', (value) => Array.isArray(value) && value.every(isString)],
  ssrModule: ['a string', isString],
  scopeId: ['"sfc" or an id such as "data-v-1a2b"', (value) => /^(sfc|data-v-[\w-]+)?$/.test(String(value))],
  runtimeModule: MODULE_NAME,
  source: MODULE_NAME,
  isCustomElement: ['a function', (value) => typeof value === 'function'],
  pragma: ['the name of a function', (value) => typeof value === 'string' && (value === '' || isPragma(value))],
  resolveType: orObject(oneOf(true, false, 'auto')),
}

const isPragma = (name: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*(\.[\p{ID_Continue}$]+)*$/u.test(name)

/** The preset and all that is built on `transform()` turn these on. The Babel plugin alone leaves them off. */
export const withPresetDefaults = (options: Options): Options => ({
  ...options,
  injectH: options.injectH ?? true,
  functional: options.functional ?? true,
})

const { vue: DEFAULT_VUE, vue2Syntax: _, ...DEFAULT_SETTINGS } = DEFAULTS

export function resolveOptions(options: Options): Settings {
  const { vue, vue2Syntax } = options
  const target = `vue${vue ?? DEFAULT_VUE}`
  const dialect = target === 'vue3' && vue2Syntax ? 'mixed' : target
  const settings: Record<string, unknown> = { ...DEFAULT_SETTINGS, dialect, target }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new Error(describe('unknown-option', name, nearest(name, Object.keys(DEFAULTS)).name))
    }
    if (value == null) continue
    const [expected, accepts] = RULES[name] ?? FLAG
    if (!accepts(value)) throw new Error(describe('invalid-option', name, expected))
    if (name in settings) settings[name] = value
  }
  return settings as unknown as Settings
}

/** The module whose `getCurrentInstance` knows the component in `setup`, where Vue's own does not. */
export function compositionSource({ compositionAPI: api }: Settings): string | undefined {
  if (api === 'vue-demi') return api
  const source = typeof api === 'object' ? (api.importSource ?? '@vue/composition-api') : undefined
  return api === 'plugin' ? '@vue/composition-api' : source === 'vue' ? undefined : source
}

export const readsVue2 = ({ dialect }: Pick<Settings, 'dialect'>): boolean => dialect !== 'vue3'
export const readsVue3 = ({ dialect }: Pick<Settings, 'dialect'>): boolean => dialect !== 'vue2'

/** On Vue 3, the function that stands in for `createVNode`: the last `@jsx` comment's, or else the option's. */
export function pragmaOf(comments: readonly { value: string }[], settings: Settings): string | undefined {
  if (settings.target === 'vue2') return undefined
  const named = comments.map(({ value }) => /@jsx\s+([^\s*]+)/.exec(value)?.[1])
  return named.findLast((name) => name && isPragma(name)) ?? (settings.pragma || undefined)
}
