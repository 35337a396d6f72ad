export default {
  render: () => (
    <p>
      <b />
    </p>
  ),
}

export const spec = {
  name: 'render as an arrow with no parameter',
  html: '<p><b></b></p>',
}
