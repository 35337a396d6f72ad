export default {
  render() {
    return (
      <div>
        {this.n}
        <p>
          <b ref="r" />
          <i v-mark={1} />
        </p>
      </div>
    )
  },
}

export const spec = {
  name: 'a ref and a directive inside a static tree',
  vue: 'any',
  options: { optimize: true },
  template: '<div>{{ n }}<p><b ref="r" /><i v-mark="1" /></p></div>',
  data: { n: 1 },
  steps: [['set', 'n', 2], ['refs']],
}
