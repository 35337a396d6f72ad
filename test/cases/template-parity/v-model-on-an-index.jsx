export default {
  render() {
    return (
      <p>
        <input vModel={this.l[0]} />
        {this.l.join()}
      </p>
    )
  },
}

export const spec = {
  name: 'vModel on an index',
  vue: 'any',
  template: '<p><input v-model="l[0]">{{ l.join() }}</p>',
  data: { l: ['a'] },
  steps: [['type', 'input', 'b']],
}
