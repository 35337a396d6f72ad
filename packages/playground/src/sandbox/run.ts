// Runs inside the sandbox. Each run has a new one.
import { explainBlanks } from './blanks.js'
import { leaveFocusAlone } from './focus.js'
import { afterThisTask, checkCall, checkLoop, STOP } from './guard.js'
import { explainLimits } from './limits.js'
import { PROBES } from './protocol.js'
import { noteThrow, say, sayThrown, SCRIPT_NAME, send } from './report.js'

interface Page {
  hewnRun: (script: string) => void
}

/** Mounts a component in the host. It may give a function that names the async components which have not loaded. */
export type Mount = (component: object, host: HTMLElement) => (() => string[]) | void

/** How long a module may `await` before its frame is shown, and a component may take to show something. */
const PATIENCE_MS = 1000

export function fail(error: unknown): void {
  if (error !== STOP) sayThrown(error)
}

export function serve(modules: Record<string, unknown>, mount: Mount): void {
  function require(name: string): unknown {
    if (!Object.hasOwn(modules, name)) throw new Error(`The playground cannot import '${name}'. Only 'vue' is here.`)
    return modules[name]
  }

  async function run(script: string): Promise<void> {
    const exports: { default?: object } = {}
    const given = { exports, require, [PROBES.loop]: checkLoop, [PROBES.call]: checkCall, [PROBES.throw]: noteThrow }
    // A module may use `await` at its top.
    const wrapped = `(async function (${Object.keys(given).join()}) {\n${script}\n})\n//# sourceURL=${SCRIPT_NAME}`
    await (0, eval)(wrapped)(...Object.values(given))
    if (!exports.default) throw new Error('The module needs a component as its default export.')
    const findUnloaded = mount(exports.default, document.body.appendChild(document.createElement('div')))
    setTimeout(() => explainBlanks(findUnloaded?.() ?? []), PATIENCE_MS)
  }

  addEventListener('error', ({ error, message }) => fail(error ?? message))
  addEventListener('unhandledrejection', ({ reason }) => fail(reason))
  explainLimits()
  leaveFocusAlone()
  ;(globalThis as unknown as Page).hewnRun = async (script) => {
    const waiting = setTimeout(() => {
      say('note', 'The module has waited for over a second at an `await`. Its component comes once that is done.')
      send({ kind: 'started' })
    }, PATIENCE_MS)
    await run(script).catch(fail)
    clearTimeout(waiting)
    // An error in the first update still counts as one of the start.
    afterThisTask(() => send({ kind: 'started' }))
  }
}
