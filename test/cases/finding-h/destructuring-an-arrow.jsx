const { length } = (a) => a

export default {
  render() {
    return <p>{length}</p>
  },
}

export const spec = {
  name: 'destructuring an arrow',
  html: '<p>1</p>',
}
