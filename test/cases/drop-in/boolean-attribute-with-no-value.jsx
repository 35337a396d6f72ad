export default {
  render() {
    return <button disabled />
  },
}

export const spec = {
  name: 'boolean attribute with no value',
  template: '<button disabled />',
}
