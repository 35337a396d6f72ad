import { Counter, log } from 'fixtures'

export default {
  data: () => ({ on: true }),
  render() {
    return (
      <p>
        {this.on ? (
          <b v-once onClick={() => log(1)}>
            <Counter />
          </b>
        ) : (
          <b onClick={() => log(2)} />
        )}
      </p>
    )
  },
}

export const spec = {
  name: 'v-once leaves and comes back with its listener',
  vue: 'any',
  steps: [
    ['set', 'on', false],
    ['click', 'b'],
    ['set', 'on', true],
    ['click', 'button'],
  ],
  html: '<p><b><button>1</button></b></p>',
  log: ['2', '1'],
}
