export const Make = () => ({ render: () => <b /> })

// Taken from an array, so that the compiler sees no call of `Make`.
const make = [Make][0]
const Made = make()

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
  name: 'a factory whose render is an arrow',
  html: '<p><b></b></p>',
}
