export default {
  render() {
    return <p vBind={this.o} />
  },
}

export const spec = {
  name: 'vBind object',
  vue: 'any',
  template: '<p v-bind="o" />',
  data: { o: { id: 'a', class: 'c' } },
  steps: [['set', 'o', { title: 't' }]],
}
