import { log } from 'fixtures'

const mark = (el) => el && log(el.localName)

export default {
  data: () => ({ n: 1, l: [1, 2] }),
  render() {
    return (
      <ul id={this.n}>
        {this.l.map((k) => (
          <li key={k} ref={mark} />
        ))}
      </ul>
    )
  },
}

export const spec = {
  name: 'a function ref is called on each render',
  vue: 3,
  steps: [['set', 'n', 2]],
  log: ['li', 'li', 'li', 'li'],
}
