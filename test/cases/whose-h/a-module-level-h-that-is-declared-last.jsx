import Vue from 'vue'

const columns = Object.freeze([{ cell: () => <b /> }])
const h = new Vue().$createElement

export default {
  data: () => ({ n: 1 }),
  methods: {
    go() {
      this.message = columns[0].cell()
      this.n++
    },
  },
  render(create) {
    return create('p', { attrs: { id: this.n } }, [this.message])
  },
}

export const spec = {
  name: 'a module-level h that is declared after the JSX',
  steps: [['call', 'go']],
  html: '<p id="2"><b></b></p>',
}
