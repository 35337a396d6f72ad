// Keeps a state compiled and running, a moment behind the typing.
import { computed, shallowRef, watch, type Ref } from 'vue'
import { compile, type Output } from './compile/index.js'
import { Runner } from './preview/runner.js'
import type { Problem } from './problem.js'
import type { State } from './state.js'

const DELAY_MS = 200

export interface Compilation {
  /** The last that compiled. */
  output: Ref<Output | undefined>
  /** The source has had an error since then. */
  isOld: Readonly<Ref<boolean>>
  problems: Ref<Problem[]>
  runner: Runner
}

export function useCompilation(state: Ref<State | undefined>): Compilation {
  const output = shallowRef<Output>()
  const problems = shallowRef<Problem[]>([])
  const runner = new Runner()
  let timer: number | undefined

  function update(next: State): void {
    const result = compile(next)
    problems.value = result.problems
    if (!result.output) return
    output.value = result.output
    runner.run(result.output)
  }

  function schedule(next: State | undefined, earlier: State | undefined): void {
    clearTimeout(timer)
    if (next) timer = window.setTimeout(() => update(next), earlier ? DELAY_MS : 0)
  }

  watch(state, schedule, { immediate: true })
  return {
    output,
    isOld: computed(() => problems.value.some(({ severity }) => severity === 'error')),
    problems,
    runner,
  }
}
