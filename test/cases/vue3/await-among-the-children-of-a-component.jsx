import { Shell } from 'fixtures'
import { shallowRef } from 'vue'

export default {
  setup() {
    const node = shallowRef()
    ;(async () => {
      node.value = (
        <Shell>
          <b>{await 'x'}</b>
        </Shell>
      )
    })()
    return () => <p>{node.value}</p>
  },
}

export const spec = {
  name: 'await among the children of a component',
  vue: 3,
  steps: [['fire', 'p', 'focus']],
  html: '<p><aside><b>x</b></aside></p>',
}
