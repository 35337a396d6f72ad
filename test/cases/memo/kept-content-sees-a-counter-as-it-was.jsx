export default {
  render() {
    const rows = []
    let n = 0
    for (const key of ['a', 'b']) {
      n++
      rows.push(
        <b key={key} v-once>
          {n}
        </b>,
      )
    }
    return <p>{rows}</p>
  },
}

export const spec = {
  name: 'kept content sees a counter as it was',
  vue: 'any',
  html: '<p><b>1</b><b>2</b></p>',
}
