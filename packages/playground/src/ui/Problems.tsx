import { defineComponent, type PropType } from 'vue'
import type { Problem } from '../problem.js'

const HEADINGS = { error: 'Error', warning: 'Warning', note: 'Note' }

export const Problems = defineComponent({
  props: { label: { type: String, required: true }, problems: { type: Array as PropType<Problem[]>, required: true } },
  setup(props) {
    return () => (
      <ul class="problems" aria-label={props.label} aria-live="polite">
        {props.problems.map(({ severity, message, place, times }) => (
          <li class={severity}>
            <b>
              {HEADINGS[severity]}
              {place && ` on line ${place.line}`}
              {times && `, ${times} times`}:
            </b>{' '}
            {message}
          </li>
        ))}
      </ul>
    )
  },
})
