import { Counter } from 'fixtures'
import { shallowRef, h } from 'vue'

function useNote() {
  const note = shallowRef()
  return {
    note,
    open: async () => {
      await null
      note.value = <local />
    },
  }
}

export default {
  components: { local: Counter },
  setup() {
    const { note, open } = useNote()
    return () => (
      <p onClick={open}>
        {note.value}
        {h('i')}
      </p>
    )
  },
}

export const spec = {
  name: 'a composable’s handler after an await',
  vue: 2.7,
  steps: [
    ['click', 'p'],
    ['fire', 'p', 'focus'],
  ],
  html: '<p><button>0</button><i></i></p>',
}
