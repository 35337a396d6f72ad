export default {
  render() {
    return (
      <p v-mark={this.n}>
        <a vMark:top_x_y={2} />
      </p>
    )
  },
}

export const spec = {
  name: 'custom directive',
  template: '<p v-mark="n"><a v-mark:top.x.y="2" /></p>',
  data: { n: 1 },
  steps: [['set', 'n', 3]],
}
