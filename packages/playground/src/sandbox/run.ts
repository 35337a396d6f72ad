// Runs inside the sandbox. Each run has a new one.
import { afterThisTask, checkCall, checkLoop, STOP } from './guard.js'
import { explainLimits } from './limits.js'
import { PROBES } from './protocol.js'
import { noteThrow, sayThrown, SCRIPT_NAME, send } from './report.js'

interface Page {
  hewnRun: (script: string) => void
}

/** Mounts a component in the host. */
export type Mount = (component: object, host: HTMLElement) => void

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
    mount(exports.default, document.body.appendChild(document.createElement('div')))
  }

  addEventListener('error', ({ error, message }) => fail(error ?? message))
  addEventListener('unhandledrejection', ({ reason }) => fail(reason))
  explainLimits()
  ;(globalThis as unknown as Page).hewnRun = (script) => {
    run(script).catch(fail)
    afterThisTask(() => send({ kind: 'started' }))
  }
}
