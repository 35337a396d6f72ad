export default {
  render() {
    const config = { components: { title: { render: () => <b /> } } }
    return <p>{config.components.title.render()}</p>
  },
}

export const spec = {
  name: 'a map named components, of renderers',
  html: '<p><b></b></p>',
}
