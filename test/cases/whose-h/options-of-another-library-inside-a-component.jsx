export default {
  render() {
    const table = {
      computed: {
        total: function () {
          return <b />
        },
      },
      render: () => <i />,
    }
    return <p>{[table.computed.total(), table.render()]}</p>
  },
}

export const spec = {
  name: 'an object inside a component that only looks like one',
  html: '<p><b></b><i></i></p>',
}
