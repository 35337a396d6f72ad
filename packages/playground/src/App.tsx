import { defineComponent, shallowRef } from 'vue'
import { Compiled } from './Compiled.js'
import { Editor } from './Editor.js'
import { EXAMPLES } from './examples.js'
import type { Range } from './mapping.js'
import { Preview } from './Preview.js'
import { useSession } from './session.js'
import type { State } from './state.js'
import { Switches } from './Switches.js'

export const App = defineComponent({
  setup() {
    const { state, output, problems, notice, share } = useSession()
    const selection = shallowRef<Range>()
    const change = (changes: Partial<State>): void => void (state.value = { ...state.value, ...changes })

    return () => {
      const current = EXAMPLES.findIndex((example) => example.state.source === state.value.source)
      const isStale = problems.value.some(({ severity }) => severity === 'error')
      return (
        <div class="app">
          <header>
            <h1>
              Hewn <span>playground</span>
            </h1>
            <select
              aria-label="Example"
              value={current}
              onChange={({ target }) => change(EXAMPLES[Number(target.value)].state)}
            >
              <option v-if={current < 0} key="own" value={-1} disabled selected={true}>
                Your own code
              </option>
              {EXAMPLES.map(({ title }, index) => (
                <option key={title} value={index} selected={index === current}>
                  {title}
                </option>
              ))}
            </select>
            <button type="button" onClick={share}>
              Share
            </button>
          </header>
          <Switches state={state.value} onChange={change} />
          <p class="notice" role="status">
            {notice.value}
          </p>
          <main>
            <section class="source">
              <h2>Source</h2>
              <Editor
                source={state.value.source}
                typescript={state.value.typescript}
                problems={problems.value}
                onEdit={(source) => change({ source })}
                onSelect={(range) => (selection.value = range)}
              />
              <ul class="problems" aria-label="Problems" aria-live="polite">
                {problems.value.map(({ severity, message, start }) => (
                  <li class={severity}>
                    <b>
                      {severity === 'error' ? 'Error' : 'Warning'}
                      {start && ` on line ${start.line}`}:
                    </b>{' '}
                    {message}
                  </li>
                ))}
              </ul>
            </section>
            <section>
              <h2>
                Compiled <small v-if={isStale && output.value}>from the last source that compiled</small>
              </h2>
              <Compiled
                output={output.value}
                selection={output.value?.source === state.value.source ? selection.value : undefined}
              />
            </section>
            <Preview output={output.value} />
          </main>
        </div>
      )
    }
  },
})
