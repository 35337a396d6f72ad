import { defineComponent, type PropType } from 'vue'
import { exampleOf, EXAMPLES, type Example } from '../examples.js'
import type { State } from '../state.js'

const OWN = -1

/** An arrow key on it chooses at once, so the user's own code keeps a place in it. */
export const Examples = defineComponent({
  props: { state: { type: Object as PropType<State>, required: true }, hasOwn: Boolean },
  emits: { choose: (_example: Example) => true, own: () => true },
  setup(props, { emit }) {
    const choose = (index: number): void => (index === OWN ? emit('own') : emit('choose', EXAMPLES[index]))

    return () => {
      const current = exampleOf(props.state)
      return (
        <select aria-label="Example" onChange={({ target }) => choose(Number(target.value))}>
          <option v-if={props.hasOwn} key="own" value={OWN} selected={!current}>
            Your own code
          </option>
          {EXAMPLES.map((example, index) => (
            <option key={example.title} value={index} selected={example === current}>
              {example.title}
            </option>
          ))}
        </select>
      )
    }
  },
})
