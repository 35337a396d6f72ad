export default {
  render() {
    return <p {...{ directives: [{ name: 'mark', value: 1, modifiers: { a: true } }] }} />
  },
}

export const spec = {
  name: 'directives by spread',
  template: '<p v-mark.a="1" />',
}
