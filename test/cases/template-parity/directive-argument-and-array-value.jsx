export default {
  render() {
    return <p vMark:top={[1, 2]} />
  },
}

export const spec = {
  name: 'directive argument and array value',
  template: '<p v-mark:top="[1, 2]" />',
}
