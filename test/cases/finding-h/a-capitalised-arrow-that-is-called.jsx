export default {
  render() {
    const Label = () => <b />
    return <p>{Label()}</p>
  },
}

export const spec = {
  name: 'a capitalised arrow that is called',
  html: '<p><b></b></p>',
}
