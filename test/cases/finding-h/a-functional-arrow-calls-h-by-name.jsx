const Tag = () => <b>{h('i')}</b>

export default {
  render() {
    return (
      <p>
        <Tag />
      </p>
    )
  },
}

export const spec = {
  name: 'a functional arrow calls h by name',
  html: '<p><b><i></i></b></p>',
}
