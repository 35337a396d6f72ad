import type { Options as SharedOptions } from '@hewn/unplugin-vue-jsx/core/options'

export interface TypeScriptOptions {
  /** Who removes types when Babel is in use: its TypeScript plugin, or Vite. Otherwise Vite always does. */
  tsTransform?: 'babel' | 'built-in'
  /** For `@babel/plugin-transform-typescript`. */
  tsPluginOptions?: object
}

export interface Options extends SharedOptions, TypeScriptOptions {}
