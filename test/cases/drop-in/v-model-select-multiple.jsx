export default {
  render() {
    return (
      <select multiple vModel={this.l}>
        <option>a</option>
        <option>b</option>
      </select>
    )
  },
}

export const spec = {
  name: 'vModel select multiple',
  template: '<select multiple v-model="l"><option>a</option><option>b</option></select>',
  data: { l: ['b'] },
  steps: [['select', 'select', 0, 1]],
}
