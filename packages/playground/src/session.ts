// What the user has written and chosen, kept in the address and in the history.
import { computed, shallowRef, type Ref } from 'vue'
import { Address } from './address.js'
import { Drafts } from './drafts.js'
import { DEFAULT_STATE, exampleOf, withChoice } from './examples.js'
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
  /** Each piece of the user's own code, the oldest first. An edit of an example starts a new one. */
  drafts: Readonly<Ref<State[]>>
  notice: Readonly<Ref<Notice | undefined>>
  /** An edit, or a switch. */
  change: (changes: Partial<State>) => void
  /** Undo or redo. `isSwap` says that the step leads to other code, as choosing from the menu did. */
  retrace: (source: string, isSwap: boolean) => void
  /** An example or a draft. */
  choose: (chosen: Partial<State>) => void
  share: () => Promise<void>
}

export function useSession(): Session {
  const address = new Address()
  const kept = new Drafts()
  const state = shallowRef<State>()
  const said = shallowRef<Notice>()
  const notice = computed(() => said.value ?? (address.isRefused.value ? { text: NOTICES.behind } : undefined))
  const current = (): State => state.value ?? DEFAULT_STATE
  /** Undo has led to text that is neither an example nor a draft. */
  const isUndone = (): boolean => !exampleOf(current()) && !kept.all.value.includes(current())
  const drafts = computed(() => (isUndone() ? [...kept.all.value, current()] : kept.all.value))
  /** The draft that the next edit replaces. */
  let edited: State | undefined
  /** The source was last set from the menu of examples. */
  let isBrowsing = false
  /** The fragment that is being read. */
  let opening: string | undefined

  function show(next: State): void {
    state.value = next
    said.value = undefined
  }

  function keep(older?: State): void {
    edited = exampleOf(current()) ? undefined : current()
    if (edited) kept.put(edited, older)
  }

  function moveTo(next: State): void {
    if (isUndone()) keep()
    show(next)
    keep()
  }

  function save(method: 'push' | 'replace'): string | undefined {
    // The browser has already moved to an entry that holds other code.
    if (opening !== undefined) return undefined
    const fragment = toFragment(current())
    if (fragment) address[method](fragment)
    else said.value = { text: NOTICES.tooLarge }
    return fragment
  }

  /** Examples that are chosen in a row share an entry of the history, so that one Back leads to the work before them. */
  function saveMove(): void {
    save(isBrowsing ? 'replace' : 'push')
    isBrowsing = !!exampleOf(current())
  }

  function change(changes: Partial<State>): void {
    const isEdit = changes.source !== undefined
    const changesDraft = isEdit || !isUndone()
    if (isEdit) isBrowsing = false
    show({ ...current(), ...changes })
    if (changesDraft) keep(edited)
    save('replace')
  }

  /** It changes no draft: a move to other code ends redo, and what was undone would then be gone. */
  function retrace(source: string, isSwap: boolean): void {
    const draft = kept.withSource(source)
    const next = { ...current(), source }
    const example = exampleOf(next)
    if (isSwap || draft || example) edited = draft
    show(draft ?? (isSwap && example ? withChoice(next, example.state) : next))
    if (isSwap) return saveMove()
    isBrowsing = false
    save('replace')
  }

  function choose(chosen: Partial<State>): void {
    moveTo(withChoice(current(), chosen))
    saveMove()
  }

  async function open(): Promise<void> {
    const fragment = (opening = address.open())
    const found = fragment ? await fromFragment(fragment) : DEFAULT_STATE
    if (fragment !== opening) return
    opening = undefined
    isBrowsing = false
    moveTo(typeof found === 'string' ? DEFAULT_STATE : found)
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
  return { state, drafts, notice, change, retrace, choose, share }
}
