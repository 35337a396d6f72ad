export default {
  render() {
    return <p v-mark />
  },
}

export const spec = {
  name: 'directive with no value is true',
  template: '<p v-mark="true" />',
}
