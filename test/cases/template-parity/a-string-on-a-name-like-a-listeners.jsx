export default {
  render() {
    return <p on-text="yes" onColor="red" />
  },
}

export const spec = {
  name: 'a string on a name like a listener’s',
  template: '<p on-text="yes" onColor="red" />',
}
