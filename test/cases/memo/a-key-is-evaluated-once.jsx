import { log } from 'fixtures'

const keyOf = (id) => (log(id), id)

export default {
  data: () => ({ l: [1, 2], n: 'a' }),
  render() {
    return (
      <p id={this.n}>
        {this.l.map((id) => (
          <b key={keyOf(id)} v-once>
            {id}
            {this.n}
          </b>
        ))}
      </p>
    )
  },
}

export const spec = {
  name: 'a key that is a call tells rows apart, and runs once',
  vue: 'any',
  steps: [
    ['set', 'n', 'b'],
    ['set', 'l', [2]],
  ],
  html: '<p id="b"><b>2a</b></p>',
  log: ['1', '2', '1', '2', '2'],
}
