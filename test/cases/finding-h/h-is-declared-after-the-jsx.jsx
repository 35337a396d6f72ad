export default {
  data: () => ({ y: 2 }),
  render() {
    const a = <b />
    const h = this.y
    return <p title={h}>{a}</p>
  },
}

export const spec = {
  name: 'h is declared after the JSX',
  html: '<p title="2"><b></b></p>',
}
