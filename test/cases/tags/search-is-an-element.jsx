export default {
  render() {
    const search = { text: 'x' }
    return (
      <search title={search.text}>
        <b />a
      </search>
    )
  },
}

export const spec = {
  name: 'search is an element',
  vue: 3,
  html: '<search title="x"><b></b>a</search>',
}
