const Frame = { functional: true, render: (_, { listeners }) => listeners.render() }
const cell = (h) => <Frame onRender={() => h('i')} />

export default {
  data: () => ({ n: 1 }),
  methods: {
    go() {
      this.message = cell(this.$createElement)
      this.n++
    },
  },
  render(create) {
    return create('p', { attrs: { id: this.n } }, [this.message])
  },
}

export const spec = {
  name: 'h is called in a prop that is named like a listener',
  steps: [['call', 'go']],
  html: '<p id="2"><i></i></p>',
}
