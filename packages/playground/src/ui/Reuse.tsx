import { defineComponent, type PropType } from 'vue'
import type { Verdict } from '../compile/reuse.js'

/** The key to the editor's marks, and their reasons for those who cannot hover. */
export const Reuse = defineComponent({
  props: { verdicts: { type: Array as PropType<Verdict[]>, required: true } },
  setup(props) {
    return () => {
      const { verdicts } = props
      const plain = verdicts.filter(({ reason }) => reason)
      return (
        <div class="reuse" role="region" aria-label="Reuse">
          <p v-if={verdicts.length === 0}>
            There is nothing for <code>optimize</code> to do: the source has no element, or a pragma turns it off.
          </p>
          <p v-else>
            <code>optimize</code> <span class="reused">reuses</span> {verdicts.length - plain.length} of{' '}
            {verdicts.length} elements while their values are the same, and <span class="plain">leaves plain</span> any
            other.
          </p>
          <ul>
            {plain.map(({ place, tag, reason }) => (
              <li>
                <b>
                  {`<${tag}>`} on line {place.line}:
                </b>{' '}
                {reason}
              </li>
            ))}
          </ul>
        </div>
      )
    }
  },
})
