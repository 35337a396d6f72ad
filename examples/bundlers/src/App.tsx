import { defineComponent, ref } from 'vue'
import Greeting from './Greeting.jsx'

export default defineComponent(() => {
  const name = ref<string>('')
  const count = ref(0)
  return () => (
    <main>
      <input v-model={name.value} />
      <button onClick={() => count.value++} v-once>
        Count
      </button>
      <Greeting name={name.value} count={count.value} />
    </main>
  )
})
