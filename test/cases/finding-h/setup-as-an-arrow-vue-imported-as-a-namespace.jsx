import * as V from 'vue'

export default V.defineComponent({
  setup: () => {
    const n = V.ref(1)
    return () => <a>{n.value}</a>
  },
})

export const spec = {
  name: 'setup as an arrow, Vue imported as a namespace',
  vue: 2.7,
  html: '<a>1</a>',
}
