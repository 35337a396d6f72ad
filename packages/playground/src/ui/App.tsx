import { computed, defineComponent, shallowRef } from 'vue'
import { useCompilation } from '../compilation.js'
import type { Range } from '../problem.js'
import { useSession } from '../session.js'
import { Editor } from './Editor.js'
import { Examples } from './Examples.js'
import { Notice } from './Notice.js'
import { Preview } from './Preview.js'
import { Problems } from './Problems.js'
import { Result } from './Result.js'
import { Reuse } from './Reuse.js'
import { Switches } from './Switches.js'

export const App = defineComponent({
  setup() {
    const { state, drafts, notice, change, retrace, choose, share } = useSession()
    const { output, isOld, problems, runner } = useCompilation(state)
    const selection = shallowRef<Range>()
    const bar = shallowRef<InstanceType<typeof Problems>>()
    const verdicts = computed(() => (isOld.value ? undefined : output.value?.verdicts))
    const marked = computed(() => [...problems.value, ...(isOld.value ? [] : runner.problems.value)])

    // The tab order is the order here, which each layout keeps.
    return () => {
      if (!state.value) return <p class="notice">Opening the link…</p>
      const { source, typescript } = state.value
      return (
        <div class="app">
          <header>
            <h1>
              Hewn <span>playground</span>
            </h1>
            <Examples state={state.value} drafts={drafts.value} onChoose={choose} />
            <button type="button" onClick={share}>
              Share
            </button>
          </header>
          <Notice notice={notice.value} />
          <Switches state={state.value} onChange={change} />
          <main>
            <section class="source">
              <div class="bar">
                <h2>Source</h2>
              </div>
              <Editor
                source={source}
                typescript={typescript}
                problems={marked.value}
                verdicts={verdicts.value}
                bar={bar.value?.$el}
                onEdit={(edited) => change({ source: edited })}
                onRetrace={retrace}
                onSelect={(range) => (selection.value = range)}
              />
              <Problems ref={bar} label="Problems" problems={problems.value} />
              {verdicts.value && <Reuse verdicts={verdicts.value} />}
            </section>
            <Preview runner={runner} isOld={isOld.value} />
            <Result
              output={output.value}
              isOld={isOld.value}
              selection={output.value?.state.source === source ? selection.value : undefined}
            />
          </main>
        </div>
      )
    }
  },
})
