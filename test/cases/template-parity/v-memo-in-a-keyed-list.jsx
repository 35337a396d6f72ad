import { log } from 'fixtures'

export default {
  data: () => ({ l: [1, 2, 3], picked: 1 }),
  render() {
    return (
      <p>
        {this.l.map((n) => (
          <b key={n} v-memo={[n === this.picked]} title={(log(n), n === this.picked ? 'y' : 'n')} />
        ))}
      </p>
    )
  },
}

export const spec = {
  name: 'v-memo in a keyed list',
  vue: 'any',
  steps: [
    ['set', 'picked', 2],
    ['set', 'l', [3, 2]],
  ],
  html: '<p><b title="n"></b><b title="y"></b></p>',
  log: ['1', '2', '3', '1', '2'],
}
