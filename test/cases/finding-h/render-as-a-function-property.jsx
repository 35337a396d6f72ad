export default {
  render: function () {
    return (
      <p>
        <b />
      </p>
    )
  },
}

export const spec = {
  name: 'render as a function property',
  html: '<p><b></b></p>',
}
