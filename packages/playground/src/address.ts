// Keeps a fragment in the address. A browser refuses changes that come too often: Safari throws, and Chromium ignores them.
import { ref } from 'vue'

/** Between two changes. Safari allows 100 in 30 seconds. */
const PAUSE_MS = 400

const currentFragment = (): string => location.hash.slice(1)

/** Storage may be blocked or full, and the history throttled. Each caller has a way on without them. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

/** What an entry of the history should hold and does not yet, by what it does hold. It outlasts a reload and Back. */
const unsaved = {
  key: (held: string): string => `hewn-unsaved:${held}`,
  get: (held: string) => attempt(() => sessionStorage.getItem(unsaved.key(held))),
  set: (held: string, fragment: string) => attempt(() => sessionStorage.setItem(unsaved.key(held), fragment)),
  remove: (held: string) => attempt(() => sessionStorage.removeItem(unsaved.key(held))),
}

export class Address {
  /** The last change was refused. It is tried again until it holds. */
  readonly isRefused = ref(false)
  private pending?: { fragment: string; method: 'pushState' | 'replaceState' }
  private pause?: number

  /** The fragment of the entry that the browser has just moved to. */
  open(): string {
    this.pending = undefined
    this.isRefused.value = false
    const newer = unsaved.get(currentFragment())
    if (newer) this.replace(newer)
    return newer ?? currentFragment()
  }

  replace(fragment: string): void {
    // If a new entry is still owed, this goes into it.
    this.pending = { fragment, method: this.pending?.method ?? 'replaceState' }
    if (this.pending.method === 'replaceState') unsaved.set(currentFragment(), fragment)
    if (this.pause === undefined) this.write()
  }

  /** Back leads from it to what was there before. */
  push(fragment: string): void {
    this.write()
    this.pending = { fragment, method: 'pushState' }
    this.write()
  }

  /** Does not wait for the pause to end. */
  write(): void {
    clearTimeout(this.pause)
    this.pause = undefined
    if (!this.pending) return
    const { fragment, method } = this.pending
    const held = currentFragment()
    attempt(() => history[method](null, '', `#${fragment}`))
    this.pause = window.setTimeout(() => this.write(), PAUSE_MS)
    this.isRefused.value = currentFragment() !== fragment
    if (this.isRefused.value) return
    if (method === 'replaceState') unsaved.remove(held)
    this.pending = undefined
  }
}
