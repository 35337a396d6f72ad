import { reloadPage, update, type Module, type Run } from './update.js'

type OnUpdate = (exports?: Record<string, unknown>) => void

interface Hot {
  accept: (onUpdate: OnUpdate) => void
  invalidate: () => void
  on?: (event: 'vite:afterUpdate', listener: () => void) => void
}

const runs = /* @__PURE__ */ new Map<string, Run>()

/** Runs each time the module does. Gives the function that Vite is to call once the next version has run. */
export function viteUpdate(hot: Hot, module: Module): OnUpdate {
  const { id, components = {} } = module
  const { run, outcome } = update(module, runs.get(id))
  runs.set(id, run)
  // Not at once: a page that loads one file under two URLs would reload for ever.
  if (outcome === 'reload' && hot.on) hot.on('vite:afterUpdate', reloadPage)
  else if (outcome !== 'done') hot.invalidate()

  return function onUpdate(exports) {
    if (runs.get(id) !== run) return
    // The next version threw, after Vite had dropped this callback. Accept again, to hear of the edit that fixes it.
    if (!exports && !run.hasSideEffects) return hot.accept(onUpdate)
    // Vite may pass this same run's exports again. Any other version has no hot reload code, and Vite would ignore
    // `invalidate`, so reload the page.
    if (!Object.keys(components).some((name) => exports?.[name] === components[name])) reloadPage()
  }
}
