export default {
  render() {
    return (
      <p>
        <input attrs:type="checkbox" vModel={this.a} />
        <input attrs-type="radio" value="x" vModel={this.b} />
        <input vBind:type={this.type} vModel={this.a} />
      </p>
    )
  },
}

export const spec = {
  name: 'a type that is set through a group',
  template: `<p><input type="checkbox" v-model="a"><input type="radio" value="x" v-model="b"><input :type="type" v-model="a"></p>`,
  data: { a: false, b: '', type: 'checkbox' },
  steps: [
    ['check', 'input'],
    ['check', '[type=radio]'],
  ],
}
