export default {
  render() {
    return (
      <p>
        {[<input v-if={this.on} id="a" />, <input v-else id="b" />]}
        {this.l.flatMap((x) => [<input v-if={this.on} name={x} />, <input v-else title={x} />])}
      </p>
    )
  },
}

export const spec = {
  name: 'branches in an array do not share an element',
  vue: 3,
  template: `<p><input v-if="on" id="a"><input v-else id="b"><template v-for="x in l"><input v-if="on" :name="x"><input v-else :title="x"></template></p>`,
  data: { on: true, l: [1, 2] },
  steps: [
    ['typeAll', 'x'],
    ['set', 'on', false],
    ['assign', { on: true, l: [3, 2, 1] }],
  ],
}
