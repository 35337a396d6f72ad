export default {
  render() {
    return <p v-mark_a />
  },
}

export const spec = {
  name: 'a directive with modifiers and no value',
  vue: 3,
  template: '<p v-mark.a />',
}
