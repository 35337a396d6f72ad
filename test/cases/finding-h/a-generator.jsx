function* rows() {
  yield <b />
}

export default {
  render() {
    return <p>{[...rows()]}</p>
  },
}

export const spec = {
  name: 'a generator',
  html: '<p><b></b></p>',
}
