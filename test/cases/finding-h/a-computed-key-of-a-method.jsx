export default {
  render() {
    const o = { [(<b />).tag]() {} }
    return <p>{Object.keys(o)}</p>
  },
}

export const spec = {
  name: 'a computed key of a method',
  html: '<p>b</p>',
}
