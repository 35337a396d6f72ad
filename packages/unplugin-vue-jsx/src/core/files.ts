// Which of a bundler's modules are ours, and what is in them.
import type { Language } from '@hewn/compiler'
import { languageOf } from '@hewn/compiler/parse'
import { createFilter } from '@rollup/pluginutils'
import type { Options } from './options.js'

export interface Module {
  readonly id: string
  /** Without the query. */
  readonly file: string
  /** Another name that `include` and `exclude` are tested on: `App.vue.tsx` for the script of `App.vue`. */
  readonly name: string
  readonly language: Language
  readonly kind:
    | 'script'
    /** The script of a `.vue` file, which may be in another file that it names with `src`. */
    | 'vue-script'
    /** It becomes a script only if some plugin makes it one. */
    | 'other'
}

const DEFAULT_INCLUDE = /\.[jt]sx$/
/** `vue2Syntax` has work in the project's other scripts too. */
const OWN_SCRIPT = /^(?!.*[/\\]node_modules[/\\]).*\.([cm]?[jt]s|vue)$/
const SCRIPT = /\.[cm]?[jt]sx?$/

/** Every piece of JSX has one of these, so text with none needs no parsing. */
export const END_OF_TAG = /<\s*\/|\/\s*>/

/** A quick hook filter, for bundlers that support one. It matches more than `moduleFilter` does. */
export const idHint = ({ include, vue2Syntax }: Options): RegExp | undefined =>
  include || vue2Syntax ? undefined : /[.=][jt]sx($|[?&])/

/** Vite writes a block's language as `lang.tsx`, and vue-loader as `lang=tsx`. */
const blockLanguage = (query: string): string | undefined => /[?&]lang[.=](\w+)/.exec(query)?.[1]

/** A folder's name may have a `?` too, so the query is what follows a file's ending. */
const QUERY = /(?<=\.\w+)\?.*/s

/** Vite's own rule. With a value, as in `?raw=false`, the file is a module like any other. */
const TEXT_OR_ADDRESS = /[?&](raw|url)(&|$)/

/** Gives nothing for a file that is imported with `?raw` or `?url`. */
export function describeModule(id: string): Module | undefined {
  const file = id.replace(QUERY, '')
  const query = id.slice(file.length)
  if (TEXT_OR_ADDRESS.test(query)) return undefined
  const parameters = new URLSearchParams(query)
  const isBlock = parameters.has('vue') && parameters.get('type') === 'script'
  const ending = isBlock ? (blockLanguage(query) ?? (SCRIPT.test(file) ? undefined : 'js')) : undefined
  const name = ending ? `${file}.${ending}` : file
  const script = [name, id].find((one) => SCRIPT.test(one))
  const kind = isBlock ? 'vue-script' : script ? 'script' : 'other'
  return { id, file, name, language: languageOf(script ?? ''), kind }
}

/** Gives a function that describes a module only if it is to be compiled. */
export function moduleFilter({ include, exclude, vue2Syntax }: Options): (id: string) => Module | undefined {
  const isIncluded = createFilter(include ?? DEFAULT_INCLUDE)
  const isKept = createFilter(undefined, exclude)
  return (id) => {
    const module = describeModule(id)
    const names = module ? [id, module.file, module.name] : []
    const isLegacy = vue2Syntax && !include && module && !id.startsWith('\0') && OWN_SCRIPT.test(module.name)
    return (isLegacy || names.some(isIncluded)) && names.every(isKept) ? module : undefined
  }
}
