import { log } from 'fixtures'

const kinds = () => ['x', <b />, [<i />, 'y'], null, 0]

export default {
  data: () => ({ n: 0 }),
  updated() {
    log(this.$el.innerHTML.replace(/<!--.*?-->/g, ''))
  },
  render() {
    return <p>{kinds()[this.n]}</p>
  },
}

export const spec = {
  name: 'a child changes kind',
  vue: 'any',
  options: { optimize: true },
  steps: [
    ['set', 'n', 1],
    ['set', 'n', 2],
    ['set', 'n', 3],
    ['set', 'n', 4],
  ],
  log: ['<b></b>', '<i></i>y', '', '0'],
}
