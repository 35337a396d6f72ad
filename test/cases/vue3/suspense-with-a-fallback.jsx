import { Suspense } from 'vue'

const Slow = { setup: () => new Promise(() => {}) }

console.info = () => {}

export default {
  render() {
    return (
      <p>
        <Suspense v-slots={{ fallback: () => <i /> }}>
          <Slow />
        </Suspense>
      </p>
    )
  },
}

export const spec = {
  name: 'Suspense with a fallback',
  vue: 3,
  html: '<p><i></i></p>',
}
