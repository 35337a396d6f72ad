import { log } from 'fixtures'
import { ref, reactive } from 'vue'

export default {
  setup() {
    const s = ref('a')
    const form = reactive({ l: [] })
    return () => (
      <p>
        <input id="s" vModel_trim={s.value} />
        <input id="l" type="checkbox" value="x" vModel={form.l} />
        <b>
          {s.value}
          {form.l.join()}
        </b>
      </p>
    )
  },
  updated() {
    log(this.$el.textContent)
  },
}

export const spec = {
  name: 'vModel in setup',
  vue: 2.7,
  steps: [
    ['type', '#s', ' b '],
    ['check', '#l'],
  ],
  log: ['b', 'bx'],
}
