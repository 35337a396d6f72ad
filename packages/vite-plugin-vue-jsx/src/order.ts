// `enforce` cannot express where the plugin has to run, so it moves itself in the list that Vite has sorted.
import type { Plugin, ResolvedConfig } from 'vite'

/** Moves a plugin behind all others that have `enforce: 'pre'`. It still comes before Vite's own transform. */
export function moveToEndOfPre(config: ResolvedConfig, name: string): void {
  const plugins = config.plugins as Plugin[]
  const end = plugins.findLastIndex(({ enforce }) => enforce === 'pre') + 1
  // By name, since a framework may have wrapped it.
  const sorted = plugins.slice(0, end).sort((a, b) => Number(a.name === name) - Number(b.name === name))
  plugins.splice(0, end, ...sorted)
}

/** Adds plugins after the project's plain ones, and before those that have `enforce: 'post'`. */
export function addBeforePost(config: ResolvedConfig, added: readonly Plugin[]): void {
  const plugins = config.plugins as Plugin[]
  const position = plugins.findIndex(({ name }) => name === 'vite:define')
  plugins.splice(position < 0 ? plugins.length : position, 0, ...added)
}
