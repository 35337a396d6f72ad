const o = {
  get part() {
    return <b />
  },
}

export default {
  render() {
    return <p>{o.part}</p>
  },
}

export const spec = {
  name: 'a getter of a plain object',
  html: '<p><b></b></p>',
}
