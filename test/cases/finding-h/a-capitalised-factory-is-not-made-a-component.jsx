const Make = (text) => ({
  render() {
    return <b>{text}</b>
  },
})

const Made = Make('a')

export default {
  render() {
    return (
      <p>
        <Made />
      </p>
    )
  },
}

export const spec = {
  name: 'a capitalised factory is not made a component',
  html: '<p><b>a</b></p>',
}
