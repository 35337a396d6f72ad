class V {
  part = (<b />)
}

export default {
  render() {
    return <p>{new V().part}</p>
  },
}

export const spec = {
  name: 'a class field that is JSX',
  html: '<p><b></b></p>',
}
