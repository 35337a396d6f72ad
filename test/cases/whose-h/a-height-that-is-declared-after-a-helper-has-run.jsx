export default {
  data: () => ({ size: { h: 5 } }),
  render() {
    const row = () => <b />
    const top = row()
    const { h } = this.size
    return <p id={h}>{top}</p>
  },
}

export const spec = {
  name: 'a height that is declared after a helper has run',
  html: '<p id="5"><b></b></p>',
}
