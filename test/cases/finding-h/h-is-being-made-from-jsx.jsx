export default {
  render() {
    const h = [1].map(() => <b />)
    return <p>{h}</p>
  },
}

export const spec = {
  name: 'h is being made from JSX',
  html: '<p><b></b></p>',
}
