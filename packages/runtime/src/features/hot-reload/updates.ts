// Follows the bundler's updates, asks it for more, and says why.
import { tryRead } from '../../shared/try-read.js'
import { files, type HotFile } from './files.js'

/** `waiting` is between asking the bundler for an update and its start. */
let phase: 'idle' | 'updating' | 'waiting' = 'idle'
let timer: ReturnType<typeof setTimeout> | undefined
let hasExplained = false
const afterwards: (() => void)[] = []

const RELOAD_KEY = 'hewn:reload'
/** A bundler that gives up on an update has reloaded the page within this many milliseconds. */
const RELOAD_DELAY = 1000

/** A sandboxed frame has none. */
const storage = (): Storage | undefined => tryRead(() => sessionStorage) as Storage | undefined

export const nameOfFile = (path: string): string => path.replace(/.*[/\\]/, '')

export const isIdle = (): boolean => phase === 'idle'
export const afterUpdate = (task: () => void): void => void afterwards.push(task)

export function beginUpdate(): void {
  clearTimeout(timer)
  phase = 'updating'
}

/** Vue renders in a microtask, so the page has settled by the next task. */
export function endUpdate(): void {
  clearTimeout(timer)
  timer = setTimeout(() => {
    if (phase !== 'updating') return
    phase = 'idle'
    hasExplained = false
    afterwards.splice(0).forEach((task) => task())
  })
}

export interface HotApi {
  on?: (event: string, listener: (data: never) => unknown) => void
  addStatusHandler?: (listener: (status: string) => void) => void
}

const followed = /* @__PURE__ */ new WeakSet<HotApi>()
let followsWebpack = false

/** Vite drops a module's listeners when that runs again, so each module adds its own. */
export function followUpdates(hot: HotApi): void {
  if (followed.has(hot) || followsWebpack) return
  followed.add(hot)
  followsWebpack = !!hot.addStatusHandler
  hot.on?.('vite:beforeUpdate', beginUpdate)
  hot.on?.('vite:afterUpdate', endUpdate)
  hot.addStatusHandler?.((status) =>
    status === 'dispose' ? beginUpdate() : /idle|fail|abort/.test(status) && endUpdate(),
  )
}

/** An update gets one line, however often it is passed on. A reload clears the console, so that prints it again. */
export function explain({ run, id }: HotFile, outcome: string, cause: string): string {
  const line = `[hewn] ${nameOfFile(run?.path ?? id)} ${outcome}, because ${cause}`
  if (hasExplained) return line
  hasExplained = true
  console.info(line)
  storage()?.setItem(RELOAD_KEY, line)
  afterUpdate(() => setTimeout(() => storage()?.removeItem(RELOAD_KEY), RELOAD_DELAY))
  return line
}

/** With no cause, the file has nothing that could be updated in place, and is treated as any other module. */
export function passOn(file: HotFile, cause?: string): void {
  phase = 'waiting'
  file.step = 'importers'
  file.bundler.passOn(cause ? explain(file, 'updated its importers', cause) : '')
}

export function runAgain(file: HotFile, cause: string | undefined): void {
  phase = 'waiting'
  file.cause = cause
  file.bundler.runAgain()
}

export function reloadPage(file: HotFile, cause: string): void {
  phase = 'waiting'
  hasExplained = false
  explain(file, 'reloaded the page', cause)
  location.reload()
}

export function explainReload(): void {
  const line = files.size === 0 && storage()?.getItem(RELOAD_KEY)
  if (!line) return
  storage()?.removeItem(RELOAD_KEY)
  console.info(line)
}
