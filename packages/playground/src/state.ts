/** Each option that can be switched: its default, and the majors of Vue on which it has an effect. */
export const OPTIONS = {
  optimize: [false, [2, 3]],
  vModel: [true, [2, 3]],
  vOn: [true, [2, 3]],
  injectH: [true, [2]],
  functional: [true, [2]],
  flatSpread: [false, [2]],
  mergeListeners: [false, [2]],
  vue2Syntax: [false, [3]],
  mergeProps: [true, [3]],
  transformOn: [false, [3]],
  enableObjectSlots: [true, [3]],
  pragma: ['', [3]],
  /** A function cannot travel in a link, so this is the prefix of the tags. */
  isCustomElement: ['', [3]],
} satisfies Record<string, [boolean | string, number[]]>

export type OptionName = keyof typeof OPTIONS
export type Options = Record<OptionName, boolean | string>

export interface State {
  source: string
  vue: 2 | 3
  typescript: boolean
  options: Options
}

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[]

export const withDefaults = (options: Partial<Options> = {}): Options =>
  Object.fromEntries(OPTION_NAMES.map((name) => [name, options[name] ?? OPTIONS[name][0]])) as Options
