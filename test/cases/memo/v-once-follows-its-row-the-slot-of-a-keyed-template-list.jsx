const List = { props: ['l'], template: '<ul><li v-for="r in l" :key="r.id"><slot :r="r" /></li></ul>' }

export default {
  data: () => ({
    l: [
      { id: 1, t: 'a' },
      { id: 2, t: 'b' },
    ],
  }),
  render() {
    return <List l={this.l} v-slots={{ default: ({ r }) => <b v-once>{r.t}</b> }} />
  },
}

export const spec = {
  name: 'v-once follows its row: the slot of a keyed template list',
  vue: 'any',
  steps: [['set', 'l', [{ id: 2, t: 'c' }]]],
  html: '<ul><li><b>b</b></li></ul>',
}
