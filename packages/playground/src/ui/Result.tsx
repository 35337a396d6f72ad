import { computed, defineComponent, ref, type PropType } from 'vue'
import type { Output } from '../compile/index.js'
import { rangeFinder } from '../compile/mapping.js'
import { migrateSource } from '../compile/migrate.js'
import type { Range } from '../problem.js'
import { Code } from './Code.js'
import { Problems } from './Problems.js'

const VIEWS = { compiled: 'Compiled', migrated: 'After hewn migrate' }

function summaryOf(rewritten: number): string {
  const outcome =
    rewritten === 0
      ? 'it rewrites nothing.'
      : `it rewrites ${rewritten} ${rewritten === 1 ? 'place' : 'places'}. To run the result, choose Vue 3 with vue2Syntax off.`
  return `The command reads the source as Vue 2 JSX. Here ${outcome}`
}

/** What becomes of the source: its compiled code, or its Vue 3 form. */
export const Result = defineComponent({
  props: { output: Object as PropType<Output>, selection: Array as unknown as PropType<Range>, isOld: Boolean },
  setup(props) {
    const view = ref('compiled')
    const findRanges = computed(() => props.output && rangeFinder(props.output))
    const marked = computed(() => (props.selection && findRanges.value?.(props.selection)) ?? [])
    const isVapor = computed(() => props.output?.state.vue === 'vapor')
    const migrated = computed(() =>
      view.value === 'migrated' && props.output && !isVapor.value ? migrateSource(props.output.state) : undefined,
    )

    return () => (
      <section class="result" aria-label="Result">
        <div class="bar">
          <div role="radiogroup" aria-label="View">
            {Object.entries(VIEWS).map(([name, title]) => (
              <label key={name}>
                <input type="radio" name="view" value={name} vModel={view.value} /> {title}
              </label>
            ))}
          </div>
          <small v-if={props.isOld && props.output}>Old: from the last source that compiled</small>
        </div>
        {view.value === 'migrated' && isVapor.value ? (
          <p class="summary">The command rewrites Vue 2 JSX, so it does not apply to Vapor.</p>
        ) : migrated.value ? (
          <>
            <p class="summary">{summaryOf(migrated.value.rewritten)}</p>
            <Code key="migrated" label="Migrated code" code={migrated.value.code} marked={migrated.value.changed} />
            <Problems label="Left as it was" problems={migrated.value.problems} />
          </>
        ) : (
          <Code key="compiled" label="Compiled code" code={props.output?.code ?? ''} marked={marked.value} />
        )}
      </section>
    )
  },
})
