const wrap = (x = <b />) => <p>{x}</p>

export default {
  render: () => wrap(),
}

export const spec = {
  name: 'a default parameter of a helper',
  html: '<p><b></b></p>',
}
