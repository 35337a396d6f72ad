const Tag = {
  functional: true,
  render(_, { props }) {
    return <b>{props.text}</b>
  },
}

export default {
  render() {
    return (
      <p>
        <Tag text="a" />
      </p>
    )
  },
}

export const spec = {
  name: 'functional render takes h from its first argument',
  html: '<p><b>a</b></p>',
}
