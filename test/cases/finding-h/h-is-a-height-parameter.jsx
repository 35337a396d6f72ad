const box = (w, h) => <b title={w * h} />
const bar = (h) => <i title={h} />

export default {
  render() {
    return (
      <p>
        {box(2, 3)}
        {bar(4)}
      </p>
    )
  },
}

export const spec = {
  name: 'h is a height parameter',
  html: '<p><b title="6"></b><i title="4"></i></p>',
}
