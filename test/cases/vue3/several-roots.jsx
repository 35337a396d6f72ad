export default {
  render() {
    return (
      <>
        <a />
        {this.n}
        <b />
      </>
    )
  },
}

export const spec = {
  name: 'several roots',
  vue: 3,
  template: '<a />{{ n }}<b />',
  data: { n: 1 },
  steps: [['set', 'n', 2]],
}
