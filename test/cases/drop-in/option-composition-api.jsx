import { ref } from 'vue'

export default {
  setup() {
    const n = ref(0)
    return () => <a onClick={() => n.value++}>{n.value}</a>
  },
}

export const spec = {
  name: 'option compositionAPI',
  vue: 2.7,
  options: { compositionAPI: true },
  steps: [['click', 'a']],
  html: '<a>1</a>',
}
