export default {
  render() {
    return <p on="left" />
  },
}

export const spec = {
  name: 'on as a string attribute',
  template: '<p on="left" />',
}
