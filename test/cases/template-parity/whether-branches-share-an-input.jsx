export default {
  render() {
    return (
      <p>
        <input v-if={this.on} id="a" />
        <input v-else id="b" />
      </p>
    )
  },
}

export const spec = {
  name: 'whether branches share an input',
  vue: 'any',
  template: '<p><input v-if="on" id="a"><input v-else id="b"></p>',
  data: { on: true },
  steps: [
    ['type', 'input', 'x'],
    ['set', 'on', false],
  ],
}
