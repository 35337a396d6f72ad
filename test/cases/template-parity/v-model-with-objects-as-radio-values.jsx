export default {
  render() {
    return (
      <p>
        {this.l.map((o) => (
          <input id={o.id} type="radio" value={o} vModel={this.v} />
        ))}
      </p>
    )
  },
}

export const spec = {
  name: 'vModel with objects as radio values',
  vue: 'any',
  template: '<p><input v-for="o in l" :id="o.id" type="radio" :value="o" v-model="v"></p>',
  data: { l: [{ id: 'a' }, { id: 'b' }], v: { id: 'b' } },
  steps: [['check', '#a']],
}
