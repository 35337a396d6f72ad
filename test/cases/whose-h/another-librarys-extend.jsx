const Base = { extend: (o) => o }

export default {
  render() {
    return <p>{Base.extend({ render: () => <b /> }).render()}</p>
  },
}

export const spec = {
  name: "another library's extend",
  html: '<p><b></b></p>',
}
