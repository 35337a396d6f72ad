const Box = ({ props: { h } }) => <b title={h} />

export default {
  render() {
    return (
      <p>
        <Box h={1} />
      </p>
    )
  },
}

export const spec = {
  name: 'h is destructured in a functional component',
  html: '<p><b title="1"></b></p>',
}
