export default {
  render() {
    return (
      <p style={[{ color: this.c }, { fontSize: '2px' }]}>
        <i style="top: 1px" />
      </p>
    )
  },
}

export const spec = {
  name: 'style forms',
  template: `<p :style="[{ color: c }, { fontSize: '2px' }]"><i style="top: 1px" /></p>`,
  data: { c: 'red' },
  steps: [['set', 'c', 'blue']],
}
