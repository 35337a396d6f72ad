// The user's own code. It is stored for the tab, since the history forgets all that lies ahead of a new entry.
import { shallowRef } from 'vue'
import { attempt } from './attempt.js'
import { toState, type State } from './state.js'

const KEY = 'hewn-drafts'

const load = (): State[] =>
  attempt(() => (JSON.parse(sessionStorage.getItem(KEY) ?? '') as State[]).flatMap((one) => toState(one) ?? [])) ?? []

export class Drafts {
  /** The oldest first. */
  readonly all = shallowRef(load())

  withSource(source: string): State | undefined {
    return this.all.value.find((one) => one.source === source)
  }

  /** `older` is the draft that this is a new version of. */
  put(draft: State, older = this.withSource(draft.source)): void {
    const all = this.all.value
    this.all.value = older ? all.map((one) => (one === older ? draft : one)) : [...all, draft]
    attempt(() => sessionStorage.setItem(KEY, JSON.stringify(this.all.value)))
  }
}
