export default {
  render() {
    return <p vBind:title={this.s} />
  },
}

export const spec = {
  name: 'vBind with an argument',
  vue: 'any',
  template: '<p :title="s" />',
  data: { s: 'a' },
}
