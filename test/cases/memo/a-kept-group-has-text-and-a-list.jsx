export default {
  render() {
    return (
      <p id={this.n}>
        <template v-once>
          n is {this.n}
          {this.l.map((x) => (
            <b>{x}</b>
          ))}
        </template>
      </p>
    )
  },
}

export const spec = {
  name: 'a kept group has text and a list',
  vue: 'any',
  template: `<p :id="n">n is 1<b>1</b></p>`,
  data: { n: 1, l: [1] },
  steps: [['assign', { n: 2, l: [3, 4] }]],
}
