import { Counter } from 'fixtures'
import { shallowRef } from 'vue'

export default {
  components: { local: Counter },
  setup() {
    const note = shallowRef()
    const open = async () => {
      await null
      note.value = <local />
    }
    return () => <p onClick={open}>{note.value}</p>
  },
}

export const spec = {
  name: 'JSX made by a handler in setup, after an await',
  vue: 2.7,
  steps: [
    ['click', 'p'],
    ['fire', 'p', 'focus'],
  ],
  html: '<p><button>0</button></p>',
}
