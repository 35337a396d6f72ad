/** Vapor is Vue 3.6, where components with vnodes run too. */
export const VUES = [2, 3, 'vapor'] as const
export type Vue = (typeof VUES)[number]

interface Target {
  vue: Vue
  options: { vue2Syntax: boolean | string }
}

const always = (): boolean => true
const onVue2 = ({ vue }: Target): boolean => vue === 2
const onVue3 = ({ vue }: Target): boolean => vue === 3
const onVue3OrVapor = ({ vue }: Target): boolean => vue !== 2
const withVNodes = ({ vue }: Target): boolean => vue !== 'vapor'
const inVue2Jsx = ({ vue, options }: Target): boolean => vue === 2 || (vue === 3 && !!options.vue2Syntax)

/** Each option that can be switched. Where it does not apply, it is hidden and is not given to the compiler. */
const OPTIONS = {
  optimize: { initial: false, applies: withVNodes },
  vModel: { initial: true, applies: always },
  vOn: { initial: true, applies: always },
  vue2Syntax: { initial: false, applies: onVue3 },
  injectH: { initial: true, applies: onVue2 },
  functional: { initial: true, applies: inVue2Jsx },
  flatSpread: { initial: false, applies: inVue2Jsx },
  mergeListeners: { initial: false, applies: inVue2Jsx },
  mergeProps: { initial: true, applies: onVue3OrVapor },
  transformOn: { initial: false, applies: onVue3OrVapor },
  enableObjectSlots: { initial: true, applies: onVue3OrVapor },
  pragma: { initial: '', applies: onVue3 },
  /** A function cannot travel in a link, so this is the prefix of the tags. */
  isCustomElement: { initial: '', applies: onVue3OrVapor },
} satisfies Record<string, { initial: boolean | string; applies: (target: Target) => boolean }>

export type OptionName = keyof typeof OPTIONS
export type Options = Record<OptionName, boolean | string>

export interface State {
  source: string
  vue: Vue
  typescript: boolean
  options: Options
}

const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[]

export const shownOptions = (state: State): OptionName[] => OPTION_NAMES.filter((name) => OPTIONS[name].applies(state))

export const withDefaults = (options: Partial<Options> = {}): Options =>
  Object.fromEntries(OPTION_NAMES.map((name) => [name, options[name] ?? OPTIONS[name].initial])) as Options

/** The editor has one kind of line end, and every offset counts in its text. */
export const asInEditor = (source: string): string => source.replace(/\r\n?/g, '\n')

/** Checks what a link or the storage has given. */
export function toState({ source, vue, typescript, options }: State): State | undefined {
  const all = withDefaults(options)
  const isValid =
    typeof source === 'string' &&
    VUES.includes(vue) &&
    typeof typescript === 'boolean' &&
    OPTION_NAMES.every((name) => typeof all[name] === typeof OPTIONS[name].initial)
  return isValid ? { source: asInEditor(source), vue, typescript, options: all } : undefined
}
