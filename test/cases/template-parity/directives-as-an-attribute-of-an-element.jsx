export default {
  render() {
    return <p directives={[{ name: 'mark', value: 1, modifiers: {} }]} />
  },
}

export const spec = {
  name: 'directives as an attribute of an element',
  template: '<p v-mark="1" />',
}
