export default {
  render() {
    const { data } = <p __proto__={{ a: 1 }} />
    return (
      <p>
        {Object.keys(data.attrs)}
        {data.attrs.a}
      </p>
    )
  },
}

export const spec = {
  name: 'an attribute named __proto__',
  html: '<p>__proto__</p>',
}
