const cell = (h) => <b>{h('title', '!')}</b>

export default {
  render() {
    return (
      <p>
        {cell((name, extra) => (
          <i>
            {name}
            {extra}
          </i>
        ))}
      </p>
    )
  },
}

export const spec = {
  name: 'a render prop named h',
  html: '<p><b><i>title!</i></b></p>',
}
