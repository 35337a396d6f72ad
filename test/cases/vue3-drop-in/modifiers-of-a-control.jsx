export default {
  render() {
    return (
      <p>
        <input id="a" vModel={[this.a, { number: true }]} />
        <input id="b" vModel={[this.b, this.flags]} />
        <input id="c" vModel={[this.c, this.names]} />
        <input id="d" vModel_trim={[this.d, [this.a && 'number', false]]} />
        <input id="e" vModel={[this.e, { number: false }]} />
        <input id="f" vModel={[this.f, this.none]} />
      </p>
    )
  },
}

export const spec = {
  name: 'a control takes modifiers as an object or from a variable',
  vue: 3,
  template:
    '<p><input id="a" v-model.number="a"><input id="b" v-model.number="b"><input id="c" v-model.trim="c"><input id="d" v-model.trim.number="d"><input id="e" v-model="e"><input id="f" v-model="f"></p>',
  data: { a: 1, b: 1, c: '', d: 1, e: '', f: '', flags: { number: true }, names: ['trim'], none: null },
  steps: [
    ['type', '#a', ' 7'],
    ['type', '#b', ' 7'],
    ['type', '#c', ' 7'],
    ['type', '#d', ' 7'],
    ['type', '#e', ' 7'],
    ['type', '#f', ' 7'],
  ],
}
