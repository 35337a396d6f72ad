import type { Options as CompilerOptions } from '@hewn/compiler'
import type { FilterPattern } from '@rollup/pluginutils'

export interface Options extends CompilerOptions {
  /** The files to compile. By default, `.jsx`, `.tsx` and such blocks of `.vue` files. */
  include?: FilterPattern
  exclude?: FilterPattern
  /** They run in one pass with the compiler. This loads Babel. */
  babelPlugins?: readonly unknown[]
}

export const countFunctions = ({ isCustomElement, babelPlugins }: Options): number =>
  [isCustomElement, babelPlugins].flat(2).filter((one) => typeof one === 'function').length
