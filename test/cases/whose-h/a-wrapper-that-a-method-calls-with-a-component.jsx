import { Counter } from 'fixtures'

export default {
  methods: {
    cell(h) {
      return <b>{h(Counter)}</b>
    },
  },
  render(h) {
    return this.cell((tag, data, children) => h(tag, { class: 'w' }, children ?? data))
  },
}

export const spec = {
  name: 'a wrapper of h that a method calls with a component',
  html: '<b class="w"><button class="w">0</button></b>',
}
