const Row = (n) => <b>{n}</b>

export default {
  render() {
    return <p>{[1].map(Row)}</p>
  },
}

export const spec = {
  name: 'a capitalised arrow given to map',
  html: '<p><b>1</b></p>',
}
