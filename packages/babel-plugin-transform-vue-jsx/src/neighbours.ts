// Detects, by name, the other Babel plugins that change what Hewn has to do.
import type { TransformOptions } from '@babel/core'

export const PLUGIN_NAME = 'transform-vue-jsx'

/** Each would compile the JSX too. Vue CLI's preset brings one of the first two. */
const JSX_COMPILERS = [
  'babel-plugin-transform-vue-jsx',
  'babel-plugin-jsx',
  'transform-react-jsx',
  'transform-react-jsx/development',
]

/** After `transform-` or, in older versions, `proposal-`. */
const CLASS_FEATURES = ['-classes', '-class-properties', '-private-methods', '-decorators', '-object-super']

/** As Babel has loaded it. */
interface LoadedPlugin {
  readonly key: string
  readonly parserOverride?: unknown
  readonly visitor: object
  readonly pre?: unknown
  readonly post?: unknown
}

export interface Neighbours {
  /** No other plugin looks at the tree. */
  readonly isAlone: boolean
  readonly compilesJsx: boolean
  /** One expects to find the JSX as Babel's traversal reaches it. */
  readonly visitsJsx: boolean
  readonly compilesBlockScoping: boolean
  readonly compilesClasses: boolean
  readonly compilesArrows: boolean
  readonly namesFunctions: boolean
}

/** The plugins of every pass. With `passPerPreset`, the later passes are listed as presets. */
export const loadedPlugins = ({ plugins, presets }: TransformOptions): LoadedPlugin[] =>
  [plugins ?? [], ...(presets ?? []).map((pass) => (pass as TransformOptions).plugins ?? [])].flat() as LoadedPlugin[]

// Babel keeps marks of its own in a visitor, under names that start with `_`.
const seesTree = ({ visitor, pre, post }: LoadedPlugin): boolean =>
  !!pre || !!post || Object.keys(visitor).some((type) => !type.startsWith('_'))

// TypeScript's plugin only removes the type arguments of a tag.
const visitsJsx = ({ key, visitor }: LoadedPlugin): boolean =>
  key !== 'transform-typescript' && Object.keys(visitor).some((type) => type.startsWith('JSX'))

export function findNeighbours(options: TransformOptions): Neighbours {
  const others = loadedPlugins(options).filter(({ key }) => key !== PLUGIN_NAME)
  const names = others.map(({ key }) => key)
  return {
    isAlone: !others.some(seesTree),
    compilesJsx: names.some((name) => JSX_COMPILERS.includes(name)),
    visitsJsx: others.some(visitsJsx),
    compilesBlockScoping: names.includes('transform-block-scoping'),
    compilesClasses: names.some((name) => CLASS_FEATURES.some((feature) => name.endsWith(feature))),
    compilesArrows: names.includes('transform-arrow-functions'),
    namesFunctions: names.includes('transform-function-name') || names.includes('transform-classes'),
  }
}
