import { Counter, Probe } from 'fixtures'
import { KeepAlive, Teleport } from 'vue'

export default {
  data: () => ({ on: true }),
  render() {
    return (
      <p>
        <Teleport to="body" disabled>
          <KeepAlive>{this.on ? <Counter /> : <Probe />}</KeepAlive>
        </Teleport>
      </p>
    )
  },
}

export const spec = {
  name: 'KeepAlive and Teleport',
  vue: 3,
  steps: [
    ['click', 'button'],
    ['set', 'on', false],
    ['set', 'on', true],
  ],
  html: '<p><button>1</button></p>',
}
