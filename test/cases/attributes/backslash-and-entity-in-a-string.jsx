export default {
  render() {
    // prettier-ignore
    return <input pattern="\d+" title="a &amp; &quot;b&quot;" />
  },
}

export const spec = {
  name: 'backslash and entity in a string',
  template: '<input pattern="\\d+" title="a &amp; &quot;b&quot;">',
}
