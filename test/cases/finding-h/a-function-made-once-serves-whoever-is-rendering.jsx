import { Counter, Probe } from 'fixtures'

let made
const get = () => (made ??= () => <local />)

const A = { components: { local: Counter }, render: () => get()() }
const B = { components: { local: Probe }, render: () => get()() }

export default {
  render() {
    return (
      <p>
        <A />
        <B />
      </p>
    )
  },
}

export const spec = {
  name: 'a function made once serves whoever is rendering',
  html: '<p><button>0</button><section>{}</section></p>',
}
