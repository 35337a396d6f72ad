import { ref, shallowRef, watch, type Ref } from 'vue'
import { compile, type Output, type Problem } from './compile.js'
import { EXAMPLES } from './examples.js'
import { fromFragment, toFragment } from './link.js'
import type { State } from './state.js'

const NOTICES = {
  damaged: 'This link is damaged, perhaps cut short. Here is the default example instead.',
  newer: 'This link was made by a newer playground. Here is the default example instead.',
}

interface Session {
  state: Ref<State>
  /** The last output that compiled. */
  output: Ref<Output | undefined>
  problems: Ref<Problem[]>
  notice: Ref<string>
  share: () => Promise<void>
}

/** The playground's state, kept compiled and kept in the address. */
export function useSession(): Session {
  const state = shallowRef(EXAMPLES[0].state)
  const output = shallowRef<Output>()
  const problems = shallowRef<Problem[]>([])
  const notice = ref('')
  let opened: State | undefined
  let timer: number | undefined

  async function saveLink(): Promise<void> {
    const saved = state.value
    const fragment = await toFragment(saved)
    if (saved === state.value) history.replaceState(null, '', `#${fragment}`)
  }

  function update(): void {
    const result = compile(state.value)
    output.value = result.output ?? output.value
    problems.value = result.problems
  }

  async function openLink(): Promise<void> {
    const found = location.hash.length > 1 ? await fromFragment(location.hash.slice(1)) : EXAMPLES[0].state
    notice.value = typeof found === 'string' ? NOTICES[found] : ''
    state.value = opened = typeof found === 'string' ? EXAMPLES[0].state : found
    update()
  }

  async function share(): Promise<void> {
    await saveLink()
    try {
      await navigator.clipboard.writeText(location.href)
      notice.value = 'The link is copied.'
    } catch {
      notice.value = 'The link is in the address bar: copy it from there.'
    }
  }

  watch(state, () => {
    clearTimeout(timer)
    // A link stays in the address as it came, until there is an edit to save.
    if (state.value === opened) return
    opened = undefined
    notice.value = ''
    void saveLink()
    timer = window.setTimeout(update, 200)
  })
  addEventListener('hashchange', openLink)
  void openLink()
  return { state, output, problems, notice, share }
}
