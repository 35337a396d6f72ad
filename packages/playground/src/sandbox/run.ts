// Runs inside the sandbox.
type Stop = () => void

interface Page {
  hewnRun: (script: string) => void
  hewnStop?: Stop
}

/** Mounts a component in the host. Errors that Vue catches go to `fail`. */
export type Mount = (component: object, host: HTMLElement, fail: (error: unknown) => void) => Stop

export const report = (problem: unknown): void => parent.postMessage(String(problem), '*')

export function serve(modules: Record<string, unknown>, mount: Mount): void {
  const page = globalThis as unknown as Page
  onerror = (message, _file, _line, _column, error) => report(error ?? message)
  onunhandledrejection = ({ reason }) => report(reason)

  function load(name: string): unknown {
    if (!Object.hasOwn(modules, name)) throw new Error(`The playground cannot import '${name}'. Only 'vue' is here.`)
    return modules[name]
  }

  page.hewnRun = (script) => {
    const host = document.body.appendChild(document.createElement('div'))
    let hasFailed = false
    let stop: Stop | undefined
    const fail = (error: unknown): void => {
      hasFailed = true
      report(error)
    }
    const remove = (): void => {
      host.remove()
      stop?.()
    }
    try {
      const exports: { default?: object } = {}
      new Function('exports', 'require', script)(exports, load)
      if (!exports.default) throw new Error('The module needs a component as its default export.')
      stop = mount(exports.default, host, fail)
    } catch (error) {
      fail(error)
    }
    // The last component that mounted stays until another does.
    if (hasFailed) return remove()
    page.hewnStop?.()
    page.hewnStop = remove
  }
}
