import { log } from 'fixtures'

const f = (n, v) => (log(n), v)

export default {
  render() {
    return <a class={f(1, 'a')} {...{ style: f(2, {}) }} class={f(3, 'c')} />
  },
}

export const spec = {
  name: 'a literal spread keeps the order of evaluation',
  vue: 2,
  log: ['1', '2', '3'],
}
