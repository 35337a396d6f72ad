import { log as h } from 'fixtures'

const shout = (h) => <b>{h('x')}</b>
const round = (h, n) => <i>{h(n)}</i>
const plain = () => <u onClick={h} />

export default {
  render() {
    return (
      <p>
        {shout((s) => s + '!')}
        {round(Math.floor, 1.5)}
        {plain()}
      </p>
    )
  },
}

export const spec = {
  name: 'h is some other function, given or imported',
  html: '<p><b>x!</b><i>1</i><u></u></p>',
  log: [],
}
