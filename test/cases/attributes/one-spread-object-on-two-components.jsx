import { Probe } from 'fixtures'

const shared = { attrs: { label: 'a' } }

export default {
  render() {
    return (
      <p>
        <Probe {...shared} />
        <Probe {...shared} />
      </p>
    )
  },
}

export const spec = {
  name: 'one spread object on two components',
  html: '<p><section>{"label":"a"}</section><section>{"label":"a"}</section></p>',
}
