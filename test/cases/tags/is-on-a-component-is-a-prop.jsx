const Own = {
  render() {
    return <i>{this.$attrs.is}</i>
  },
}

export default {
  render() {
    return <Own is="b" />
  },
}

export const spec = {
  name: 'is on a component is a prop',
  html: '<i is="b">b</i>',
}
