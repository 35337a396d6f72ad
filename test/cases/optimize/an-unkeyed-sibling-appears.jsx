import { log } from 'fixtures'

export default {
  data: () => ({ n: 1 }),
  render() {
    return (
      <p>
        {this.n === 2 && <a id="new" onClick={() => log('new')} />}
        <a id="old" onClick={() => log('old')} />
      </p>
    )
  },
}

export const spec = {
  name: 'an unkeyed sibling appears',
  vue: 'any',
  steps: [
    ['set', 'n', 2],
    ['click', '#old'],
    ['click', '#new'],
    ['set', 'n', 3],
    ['click', '#old'],
  ],
  log: ['old', 'new', 'old'],
}
