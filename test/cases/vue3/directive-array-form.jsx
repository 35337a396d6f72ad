export default {
  render() {
    return <p v-mark={[this.n, 'top', ['a']]} />
  },
}

export const spec = {
  name: 'directive array form',
  vue: 3,
  template: '<p v-mark:top.a="n" />',
  data: { n: 1 },
  steps: [['set', 'n', 2]],
}
