const Rows = ({ props }) => props.l.map((n) => <b>{n}</b>)

export default {
  render() {
    return (
      <p>
        <Rows l={[1, 2]} />
      </p>
    )
  },
}

export const spec = {
  name: 'functional component that returns a list',
  html: '<p><b>1</b><b>2</b></p>',
}
