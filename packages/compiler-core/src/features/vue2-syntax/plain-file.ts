import type { Settings } from '../../options.js'

/**
 * Whether a file with no JSX is to be compiled. A package may be Vue's own code, or be written for Vue 3, and a file
 * that imports the runtime has been compiled already.
 */
export const mayHoldIdioms = (code: string, filename: string, { dialect, runtimeModule }: Settings): boolean =>
  dialect === 'mixed' && !/[/\\]node_modules[/\\]/.test(filename) && !code.includes(`${runtimeModule}/vue3`)
