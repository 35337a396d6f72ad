const source = {
  data() {
    return <b />
  },
}

export default {
  render() {
    return <p>{source.data()}</p>
  },
}

export const spec = {
  name: 'a plain object with a data method',
  html: '<p><b></b></p>',
}
