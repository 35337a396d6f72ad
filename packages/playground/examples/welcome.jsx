import { ref } from 'vue'

// Edit this, or select a part to see what it becomes.
export default {
  setup() {
    const name = ref('Vue')
    const clicks = ref(0)

    return () => (
      <div>
        <h2>Hello, {name.value}!</h2>
        <input aria-label="Name" vModel_trim={name.value} />{' '}
        <button onClick={() => clicks.value++}>Click me</button>
        <p v-if={clicks.value > 0}>Clicks: {clicks.value}</p>
      </div>
    )
  },
}
