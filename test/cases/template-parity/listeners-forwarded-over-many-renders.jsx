import { log } from 'fixtures'

const Kid = {
  props: ['n'],
  render() {
    return <a {...{ on: this.$listeners, class: 'c' }} {...(this.n > 1 && { on: { click: () => log('own') } })} />
  },
}

export default {
  data: () => ({ n: 1 }),
  render() {
    return <Kid n={this.n} onClick={() => log('parent')} />
  },
}

export const spec = {
  name: '$listeners forwarded over many renders',
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 3],
    ['click', 'a'],
    ['set', 'n', 0],
    ['click', 'a'],
  ],
  log: ['parent', 'own', 'parent'],
}
