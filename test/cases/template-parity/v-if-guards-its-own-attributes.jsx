export default {
  render() {
    return (
      <p>
        <a v-if={this.o} id={this.o.id} />
      </p>
    )
  },
}

export const spec = {
  name: 'v-if guards its own attributes',
  vue: 'any',
  template: '<p><a v-if="o" :id="o.id" /></p>',
  data: { o: null },
  steps: [['set', 'o', { id: 'k' }]],
}
