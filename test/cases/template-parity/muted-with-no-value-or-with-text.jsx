export default {
  render() {
    return (
      <p>
        <video muted />
        <video muted="" />
        <video muted="muted" />
        <video />
      </p>
    )
  },
}

export const spec = {
  name: 'muted with no value, or with text',
  template: `<p><video muted /><video muted="" /><video muted="muted" /><video /></p>`,
}
