const Cell = (h, text) => <b>{text}</b>

export default {
  render(h) {
    return <p>{Cell(h, 'a')}</p>
  },
}

export const spec = {
  name: 'a capitalised arrow that takes h',
  html: '<p><b>a</b></p>',
}
