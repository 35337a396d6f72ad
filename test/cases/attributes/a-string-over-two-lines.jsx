export default {
  render() {
    // prettier-ignore
    return <p title="a
      b" />
  },
}

export const spec = {
  name: 'a string over two lines',
  html: '<p title="a b"></p>',
}
