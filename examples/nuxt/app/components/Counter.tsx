// Nuxt imports `defineComponent`, `ref`, `Greeting` and `Summary`.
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
      <Summary count={count.value} />
    </main>
  )
})
