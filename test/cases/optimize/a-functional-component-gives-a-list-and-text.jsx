const Two = () => ['x', <b />]

export default {
  render() {
    return (
      <p>
        a<Two />
        <i />
      </p>
    )
  },
}

export const spec = {
  name: 'a functional component gives a list and text',
  html: '<p>ax<b></b><i></i></p>',
}
