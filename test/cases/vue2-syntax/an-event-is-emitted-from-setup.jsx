import { log } from 'fixtures'

const A = {
  setup:
    (_, { emit }) =>
    () => <button onClick={() => emit('click', 1)} />,
}

export default {
  render() {
    return (
      <main>
        <A onClick={log} />
      </main>
    )
  },
}

export const spec = {
  name: 'an event is emitted from setup',
  variants: [{ vue: 2.7 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['click', 'button']],
  log: ['1'],
}
