import { defineComponent, type PropType } from 'vue'
import { exampleOf, EXAMPLES } from '../examples.js'
import type { State } from '../state.js'

const titleOf = (index: number): string => (index === 0 ? 'Your own code' : `Your own code ${index + 1}`)

/** An arrow key on it chooses at once, so the user's own code keeps a place in it. */
export const Examples = defineComponent({
  props: {
    state: { type: Object as PropType<State>, required: true },
    drafts: { type: Array as PropType<State[]>, required: true },
  },
  emits: { choose: (_chosen: Partial<State>) => true },
  setup(props, { emit }) {
    return () => {
      const items = [...props.drafts.map((state, index) => ({ title: titleOf(index), state })), ...EXAMPLES]
      const current = exampleOf(props.state)?.state ?? props.state
      return (
        <select aria-label="Example" onChange={({ target }) => emit('choose', items[target.selectedIndex].state)}>
          {items.map(({ title, state }) => (
            <option key={title} selected={state === current}>
              {title}
            </option>
          ))}
        </select>
      )
    }
  },
})
