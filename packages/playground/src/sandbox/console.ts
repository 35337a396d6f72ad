import { handleVueWarning } from './from-vue.js'

/** In Vue 3, only a warning that comes while a component is at work reaches `warnHandler`. The console gets all. */
export function readWarningsFromConsole(): void {
  const { warn } = console
  console.warn = (...values: unknown[]) => {
    const [first] = values
    if (typeof first === 'string' && first.startsWith('[Vue warn]')) handleVueWarning(first)
    else warn(...values)
  }
}
