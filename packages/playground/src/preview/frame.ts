// One run of a script, in a frame of its own, so that nothing of an earlier run reaches it.
import type { Output } from '../compile/index.js'
import type { Report } from '../sandbox/protocol.js'
import { sandboxOf } from './sandboxes.js'

// The frame has no origin and no network. It evaluates what its parent sends, and the user's listeners hear none of that.
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data:; form-action 'none'">
<meta name="color-scheme" content="light dark">
<style>body { margin: 14px; font: 15px/1.5 system-ui, sans-serif } input, button, select { font: inherit }</style>
<script>addEventListener('message', (event) => {
  if (event.source !== parent) return
  event.stopImmediatePropagation()
  ;(0, eval)(event.data)
}, true)</script>`

const ALIVE: Report = { kind: 'alive' }

export interface Listeners {
  /** The user's code can send anything. */
  onData: (data: unknown) => void
  /** The user's code has loaded another page in the frame. */
  onLeave: () => void
  /** The script of its Vue has not come. */
  onLoadError: (error: Error) => void
}

export class Frame {
  /** Pings since it last sent anything. */
  silence = 0
  /** It has been sent the script. */
  hasScript = false
  private readonly element = document.createElement('iframe')
  private readonly removal = new AbortController()

  /** It starts out of sight and out of the tab order. */
  constructor(
    host: HTMLElement,
    private readonly output: Output,
    { onData, onLeave, onLoadError }: Listeners,
  ) {
    const { element } = this
    const { signal } = this.removal
    element.setAttribute('sandbox', 'allow-scripts allow-forms')
    Object.assign(element, { title: 'Starting', inert: true, srcdoc: PAGE })
    element.addEventListener('load', () => (this.hasScript ? onLeave() : this.start().catch(onLoadError)), { signal })
    const receive = ({ source, data }: MessageEvent): void => {
      if (source !== element.contentWindow) return
      this.silence = 0
      onData(data)
    }
    addEventListener('message', receive, { signal })
    host.append(element)
  }

  show(): void {
    Object.assign(this.element, { title: 'Preview', inert: false })
  }

  ping(): void {
    this.silence++
    this.evaluate(`parent.postMessage(${JSON.stringify(ALIVE)}, '*')`)
  }

  remove(): void {
    this.removal.abort()
    this.element.remove()
  }

  private async start(): Promise<void> {
    const { state, script } = this.output
    const sandbox = await sandboxOf(state.vue)
    this.hasScript = true
    this.evaluate(sandbox)
    this.evaluate(`hewnRun(${JSON.stringify(script.text)})`)
  }

  private evaluate(script: string): void {
    this.element.contentWindow?.postMessage(script, '*')
  }
}
