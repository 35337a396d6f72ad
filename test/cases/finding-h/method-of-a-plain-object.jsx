const columns = {
  name() {
    return <b />
  },
}

export default {
  render() {
    return <p>{columns.name()}</p>
  },
}

export const spec = {
  name: 'method of a plain object',
  html: '<p><b></b></p>',
}
