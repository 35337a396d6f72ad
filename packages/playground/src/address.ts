// Keeps a fragment in the address. A browser refuses changes that come too often: Safari throws, and Chromium ignores them.
import { ref } from 'vue'
import { attempt } from './attempt.js'

/** Between two changes. Safari allows 100 in 30 seconds. */
const PAUSE_MS = 400

const currentFragment = (): string => location.hash.slice(1)

/** Fragments that the address does not hold yet. */
interface Waiting {
  /** For the current entry of the history. */
  here?: string
  /** For a new entry after it. */
  next?: string
}

const isEmpty = ({ here, next }: Waiting): boolean => !here && !next

// What waits is stored by the fragment that its entry does hold, so that it outlasts a reload and Back.
const keyOf = (held: string): string => `hewn-waiting:${held}`
const load = (held: string): Waiting =>
  attempt(() => JSON.parse(sessionStorage.getItem(keyOf(held)) ?? '') as Waiting) ?? {}

function store(held: string, waiting: Waiting): void {
  attempt(() =>
    isEmpty(waiting)
      ? sessionStorage.removeItem(keyOf(held))
      : sessionStorage.setItem(keyOf(held), JSON.stringify(waiting)),
  )
}

function tryChange(method: 'pushState' | 'replaceState', fragment: string): boolean {
  attempt(() => history[method](null, '', `#${fragment}`))
  return currentFragment() === fragment
}

export class Address {
  /** The last change was refused. It is tried again until it holds. */
  readonly isRefused = ref(false)
  private waiting: Waiting = {}
  private pause?: number

  /** The fragment of the entry that the browser has just moved to. */
  open(): string {
    this.waiting = load(currentFragment())
    this.isRefused.value = false
    const fragment = this.waiting.next ?? this.waiting.here ?? currentFragment()
    this.write()
    return fragment
  }

  replace(fragment: string): void {
    this.waiting[this.waiting.next ? 'next' : 'here'] = fragment
    if (this.pause === undefined) this.write()
    else store(currentFragment(), this.waiting)
  }

  /** Back leads from it to what was there before. */
  push(fragment: string): void {
    this.waiting.next = fragment
    this.write()
  }

  /** Does not wait for the pause to end. */
  write(): void {
    clearTimeout(this.pause)
    this.pause = undefined
    if (isEmpty(this.waiting)) return
    const { here, next } = this.waiting
    const held = currentFragment()
    if (here && tryChange('replaceState', here)) {
      store(held, {})
      this.waiting = { next }
    }
    const left = currentFragment()
    if (next && tryChange('pushState', next)) {
      store(left, { here: this.waiting.here })
      this.waiting = {}
    }
    this.isRefused.value = !isEmpty(this.waiting)
    if (this.isRefused.value) store(currentFragment(), this.waiting)
    this.pause = window.setTimeout(() => this.write(), PAUSE_MS)
  }
}
