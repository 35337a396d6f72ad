export default {
  render(h, extra = <b />) {
    return <p>{extra}</p>
  },
}

export const spec = {
  name: 'a default parameter in render',
  html: '<p><b></b></p>',
}
