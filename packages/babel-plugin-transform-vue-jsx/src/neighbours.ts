// The other plugins of a build that change what Hewn has to do, by the names that they give Babel.
import type { TransformOptions } from '@babel/core'

/** Each would compile the JSX too. Vue CLI's preset brings one of the first two. */
const JSX_COMPILERS = [
  'babel-plugin-transform-vue-jsx',
  'babel-plugin-jsx',
  'transform-react-jsx',
  'transform-react-jsx/development',
]

/** As Babel has loaded it. */
interface LoadedPlugin {
  readonly key: string
  readonly parserOverride?: unknown
}

export interface Neighbours {
  readonly compilesJsx: boolean
  readonly compilesBlockScoping: boolean
  readonly compilesArrows: boolean
}

/** Those of every pass. With `passPerPreset`, the later passes are listed as presets. */
export const loadedPlugins = ({ plugins, presets }: TransformOptions): LoadedPlugin[] =>
  [plugins ?? [], ...(presets ?? []).map((pass) => (pass as TransformOptions).plugins ?? [])].flat() as LoadedPlugin[]

export function findNeighbours(options: TransformOptions): Neighbours {
  const names = loadedPlugins(options).map(({ key }) => key)
  return {
    compilesJsx: names.some((name) => JSX_COMPILERS.includes(name)),
    compilesBlockScoping: names.includes('transform-block-scoping'),
    compilesArrows: names.includes('transform-arrow-functions'),
  }
}
