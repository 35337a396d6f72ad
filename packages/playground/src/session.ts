// What the user has written and chosen, kept in the address and in the history.
import { computed, shallowRef, type Ref } from 'vue'
import { Address } from './address.js'
import { DEFAULT_STATE, exampleOf } from './examples.js'
import { fromFragment, toFragment } from './link.js'
import type { State } from './state.js'

const NOTICES = {
  damaged: 'This link is damaged, perhaps cut short. Here is the default example instead.',
  newer: 'This link was made by a newer playground. Here is the default example instead.',
  tooLarge: 'The source is over 2 MB, which is too large for a link. It is not saved.',
  behind: 'The browser has refused to update the address, so that is out of date. Share gives the current link.',
  copied: 'The link is copied.',
  notCopied: 'The link is not copied, since the browser refused. Copy it from here:',
}

export interface Notice {
  text: string
  link?: string
}

export interface Session {
  /** Absent until the address has been read. */
  state: Ref<State | undefined>
  /** The last state of each piece of the user's own code, the oldest first. An edit of an example starts a new one. */
  drafts: Ref<State[]>
  notice: Readonly<Ref<Notice | undefined>>
  change: (changes: Partial<State>) => void
  /** An example or a draft. */
  choose: (chosen: Partial<State>) => void
  share: () => Promise<void>
}

export function useSession(): Session {
  const address = new Address()
  const state = shallowRef<State>()
  const drafts = shallowRef<State[]>([])
  const said = shallowRef<Notice>()
  const notice = computed(() => said.value ?? (address.isRefused.value ? { text: NOTICES.behind } : undefined))
  const current = (): State => state.value ?? DEFAULT_STATE
  /** The source was last set from the menu of examples. */
  let isBrowsing = false
  let opening: string | undefined

  const draftOf = (source: string | undefined): State | undefined => drafts.value.find((one) => one.source === source)

  /** `draft` is the one that this is a new version of. */
  function show(next: State, draft = draftOf(next.source)): void {
    state.value = next
    said.value = undefined
    if (exampleOf(next)) return
    drafts.value = draft ? drafts.value.map((one) => (one === draft ? next : one)) : [...drafts.value, next]
  }

  function save(method: 'push' | 'replace'): string | undefined {
    const fragment = toFragment(current())
    if (fragment) address[method](fragment)
    else said.value = { text: NOTICES.tooLarge }
    return fragment
  }

  function change(changes: Partial<State>): void {
    if (changes.source !== undefined) isBrowsing = false
    const edited = drafts.value.find((one) => one === state.value)
    // Undo leads from an example back to a draft, whose switches then come back too.
    const restored = edited ? undefined : draftOf(changes.source)
    show(restored ?? { ...current(), ...changes }, edited)
    save('replace')
  }

  /** Examples that are chosen in a row share an entry of the history, so that one Back leads to the work before them. */
  function choose(chosen: Partial<State>): void {
    show({ ...current(), ...chosen })
    save(isBrowsing ? 'replace' : 'push')
    isBrowsing = !!exampleOf(current())
  }

  async function open(): Promise<void> {
    const fragment = (opening = address.open())
    const found = fragment ? await fromFragment(fragment) : DEFAULT_STATE
    if (fragment !== opening) return
    isBrowsing = false
    show(typeof found === 'string' ? DEFAULT_STATE : found)
    if (typeof found === 'string') said.value = { text: NOTICES[found] }
  }

  async function share(): Promise<void> {
    const fragment = save('replace')
    if (!fragment) return
    address.write()
    const link = new URL(`#${fragment}`, location.href).href
    try {
      await navigator.clipboard.writeText(link)
      said.value = { text: NOTICES.copied }
    } catch {
      said.value = { text: NOTICES.notCopied, link }
    }
  }

  addEventListener('popstate', open)
  void open()
  return { state, drafts, notice, change, choose, share }
}
