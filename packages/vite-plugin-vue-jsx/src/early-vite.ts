// What the first releases of Vite 3 lack.
import type { Plugin, ResolvedConfig } from 'vite'

/** Vite 3.0 takes a hook only as a function. Each handler checks again what its filter does. */
export function unwrapHooksForVite3(config: ResolvedConfig, plugins: readonly Plugin[]): void {
  const takesObjects = 'getSortedPluginHooks' in config
  if (takesObjects) return
  for (const plugin of plugins)
    for (const name of ['resolveId', 'transform', 'handleHotUpdate'] as const) {
      const hook = plugin[name]
      if (typeof hook === 'object') Object.assign(plugin, { [name]: hook.handler })
    }
}

/** Hot reload needs the event `vite:afterUpdate`, which came in 3.2.3. */
export async function hasAfterUpdateEvent(): Promise<boolean> {
  const { version } = await import('vite')
  return version.localeCompare('3.2.3', 'en', { numeric: true }) >= 0
}
