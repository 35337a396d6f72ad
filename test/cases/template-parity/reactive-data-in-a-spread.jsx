export default {
  data: () => ({ d: { attrs: { id: 'a' }, style: { top: '1px' } } }),
  methods: {
    go() {
      this.d.attrs.id = 'b'
      this.d.style.top = '2px'
    },
  },
  render() {
    return <p {...this.d} />
  },
}

export const spec = {
  name: 'reactive data in a spread',
  steps: [['call', 'go']],
  html: '<p id="b" style="top: 2px;"></p>',
}
