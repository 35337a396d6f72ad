export default {
  render() {
    return (
      <select vModel={this.n}>
        <option value={1}>a</option>
        <option value={2}>b</option>
      </select>
    )
  },
}

export const spec = {
  name: 'vModel select',
  template: '<select v-model="n"><option :value="1">a</option><option :value="2">b</option></select>',
  data: { n: 2 },
  steps: [['select', 'select', 0]],
}
