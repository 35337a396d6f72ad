import { defineComponent, onMounted, shallowRef, type PropType } from 'vue'
import type { Runner, Status } from '../preview/runner.js'
import { Problems } from './Problems.js'

const LABELS: Partial<Record<Status, string>> = {
  failed: 'Old: from the last source that ran',
  faulty: 'May be old: there has been an error',
  stopped: 'Stopped: it no longer responds',
}

export const Preview = defineComponent({
  props: {
    runner: { type: Object as PropType<Runner>, required: true },
    /** The source does not compile, so the latest run is of an earlier one. */
    isOld: Boolean,
  },
  setup(props) {
    const stage = shallowRef<HTMLElement>()
    onMounted(() => stage.value?.append(props.runner.host))

    return () => {
      const { runner, isOld } = props
      const status = isOld ? 'failed' : runner.status.value
      const label = LABELS[status]
      return (
        <section>
          <div class="bar">
            <h2>Preview</h2>
            <small v-if={label && runner.hasPicture.value}>{label}</small>
            <button v-if={label && !isOld} type="button" onClick={() => runner.run()}>
              Run again
            </button>
          </div>
          <div ref={stage} class={['stage', { old: status === 'failed' }]} />
          <Problems label="Runtime errors" problems={isOld ? [] : runner.problems.value} />
        </section>
      )
    }
  },
})
