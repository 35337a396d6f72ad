function cell(vm, h) {
  h = h || vm.$createElement
  return <b />
}

export default {
  data: () => ({ n: 1 }),
  methods: {
    go() {
      this.message = cell(this)
      this.n++
    },
  },
  render(create) {
    return create('p', { attrs: { id: this.n } }, [this.message])
  },
}

export const spec = {
  name: 'a parameter h that the body assigns to',
  steps: [['call', 'go']],
  html: '<p id="2"><b></b></p>',
}
