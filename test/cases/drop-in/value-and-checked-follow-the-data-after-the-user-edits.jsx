export default {
  render() {
    return (
      <p>
        <input value={this.s} />
        <input type="checkbox" checked={this.on} />
      </p>
    )
  },
}

export const spec = {
  name: 'value and checked follow the data after the user edits',
  template: '<p><input :value="s"><input type="checkbox" :checked="on"></p>',
  data: { s: 'a', on: true },
  steps: [
    ['type', 'input', 'z'],
    ['set', 's', 'b'],
    ['check', '[type]', false],
    ['set', 'on', false],
    ['set', 'on', true],
  ],
}
