// Nuxt imports `defineComponent`, `ref` and `Greeting`.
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
