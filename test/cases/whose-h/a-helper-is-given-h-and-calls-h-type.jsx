const body = (h, type) => <b>{h(type)}</b>

export default {
  components: { Icon: { render: (h) => h('i') } },
  data: () => ({ n: 1 }),
  methods: {
    go() {
      this.message = body(this.$createElement, 'u')
      this.n++
    },
  },
  render(h) {
    return h('p', { attrs: { id: this.n } }, [this.message])
  },
}

export const spec = {
  name: 'a helper is given h and calls h(type)',
  steps: [['call', 'go']],
  html: '<p id="2"><b><u></u></b></p>',
}
