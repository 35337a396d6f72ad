// Runs each output. The last one that started with no error stays in sight until another does.
import { shallowRef } from 'vue'
import type { Output } from '../compile/index.js'
import type { Problem } from '../problem.js'
import { Frame } from './frame.js'
import { kindOf, toProblem, withProblem } from './messages.js'

const PING_MS = 500
/** Well past the time in which the sandbox stops a loop by itself. */
const MAX_SILENCE = 8

const FROZEN =
  'The preview stopped answering, and was closed. It has too much to do, or a regular expression or `eval` that never ends.'
const LEFT = 'The code has loaded another page in the preview, which closed it.'

/** Of the latest run. */
export type Status =
  | 'starting'
  | 'running'
  /** It is not in sight, since it had an error at its start or was closed. */
  | 'failed'
  /** It is in sight, and has had an error since. */
  | 'faulty'
  /** It is in sight, and the sandbox has stopped its code. */
  | 'stopped'

export class Runner {
  readonly status = shallowRef<Status>('starting')
  readonly problems = shallowRef<Problem[]>([])
  readonly hasPicture = shallowRef(false)
  /** The frames are put in here. */
  readonly host = document.createElement('div')
  private output?: Output
  private latest?: Frame
  private shown?: Frame
  private lastFocused?: HTMLElement

  constructor() {
    setInterval(() => this.watch(), PING_MS)
    addEventListener('focusin', ({ target }) => (this.lastFocused = target as HTMLElement))
  }

  run(output = this.output): void {
    if (!output) return
    if (this.latest !== this.shown) this.latest?.remove()
    const frame: Frame = new Frame(this.host, output, {
      onData: (data) => {
        if (kindOf(data) === 'took-focus') this.lastFocused?.focus({ preventScroll: true })
        if (frame === this.latest) this.receive(data, output)
      },
      onLeave: () => this.close(frame, LEFT),
      onLoadError: ({ message }) => this.close(frame, message),
    })
    this.output = output
    this.latest = frame
    this.status.value = 'starting'
    this.problems.value = []
  }

  private receive(data: unknown, output: Output): void {
    const problem = toProblem(data, output)
    const kind = kindOf(data)
    const { status } = this
    if (problem) this.problems.value = withProblem(this.problems.value, problem)
    if (problem?.severity === 'error' && status.value === 'running') status.value = 'faulty'
    if (kind === 'stopped' && status.value !== 'starting') status.value = 'stopped'
    if (kind === 'started' && status.value === 'starting') this.settle()
  }

  private settle(): void {
    if (this.problems.value.some(({ severity }) => severity === 'error')) {
      this.latest?.remove()
      this.latest = undefined
      this.status.value = 'failed'
    } else {
      this.show(this.latest)
      this.status.value = 'running'
    }
  }

  private show(frame: Frame | undefined): void {
    this.shown?.remove()
    this.shown = frame
    this.hasPicture.value = !!frame
    frame?.show()
  }

  private close(frame: Frame, reason: string): void {
    if (frame === this.shown) this.show(undefined)
    if (frame !== this.latest) return
    frame.remove()
    this.latest = undefined
    this.status.value = 'failed'
    this.problems.value = [...this.problems.value, { severity: 'error', message: reason }]
  }

  /** For what the sandbox cannot stop. It needs a browser that gives the frames a process of their own. */
  private watch(): void {
    const frames = [...new Set([this.shown, this.latest])].filter((frame) => !!frame)
    if (frames.every(({ silence }) => silence < MAX_SILENCE)) return frames.forEach((frame) => frame.ping())
    // They share that process, which ends only when all are gone. One that never got its script is not to blame.
    const isBystander = this.latest && !this.latest.hasScript
    for (const frame of frames) this.close(frame, FROZEN)
    if (isBystander) this.run()
  }
}
