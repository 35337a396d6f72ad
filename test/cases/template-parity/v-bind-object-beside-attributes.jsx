export default {
  render() {
    return <input class="a" vBind={this.o} id="own" />
  },
}

export const spec = {
  name: 'vBind object beside attributes',
  vue: 'any',
  template: '<input class="a" v-bind="o" id="own">',
  data: { o: { id: 'x', class: 'b', value: 'v', online: 'y' } },
  steps: [
    ['type', 'input', 'z'],
    ['set', 'o', { value: 'w' }],
  ],
}
