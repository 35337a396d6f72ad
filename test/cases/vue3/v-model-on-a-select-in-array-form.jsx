export default {
  render() {
    return (
      <select v-model={[this.n, ['number']]}>
        <option>1</option>
        <option>2</option>
      </select>
    )
  },
}

export const spec = {
  name: 'v-model on a select, in array form',
  vue: 3,
  template: '<select v-model.number="n"><option>1</option><option>2</option></select>',
  data: { n: 1 },
  steps: [['select', 'select', 1]],
}
