const Pair = () => (
  <>
    <a />
    <b />
  </>
)

export default {
  render() {
    return (
      <p>
        <Pair />
      </p>
    )
  },
}

export const spec = {
  name: 'a fragment as the root of a functional component',
  html: '<p><a></a><b></b></p>',
}
