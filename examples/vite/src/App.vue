<script lang="tsx">
import { defineComponent, ref } from 'vue'
import Counter from './Counter'
import Greeting from './Greeting'

export default defineComponent({
  setup() {
    const name = ref<string>('')
    const count = ref(0)
    return () => (
      <main>
        <input vModel={name.value} />
        <Counter onCount={(total: number) => (count.value = total)} />
        <Greeting name={name.value} count={count.value} />
      </main>
    )
  },
})
</script>
