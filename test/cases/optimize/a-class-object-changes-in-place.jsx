export default {
  data: () => ({ c: { a: true }, s: { top: '1px' } }),
  methods: {
    go() {
      this.c.a = false
      this.s.top = '2px'
    },
  },
  render() {
    return (
      <div>
        <p class={this.c} style={this.s}>
          x
        </p>
      </div>
    )
  },
}

export const spec = {
  name: 'a class object changes in place',
  vue: 'any',
  steps: [['call', 'go']],
  html: '<div><p style="top: 2px;">x</p></div>',
}
