export default {
  methods: {
    tr: (key) => `T:${key}`,
    cell() {
      const h = this.tr
      return <b>{h('title')}</b>
    },
  },
  render() {
    return <div>{this.cell()}</div>
  },
}

export const spec = {
  name: 'a translator from a method, called with an element’s name',
  html: '<div><b>T:title</b></div>',
}
