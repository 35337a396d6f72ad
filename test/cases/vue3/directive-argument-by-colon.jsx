export default {
  render() {
    return <p v-mark:top_a={this.n} />
  },
}

export const spec = {
  name: 'directive argument by colon',
  vue: 3,
  template: '<p v-mark:top.a="n" />',
  data: { n: 1 },
}
