import { KeepAlive, Transition } from 'vue'
import { Counter, log } from 'fixtures'

const Other = { render: () => <p>other</p> }

export default {
  data: () => ({ on: true }),
  render() {
    const page = this.on ? <Counter /> : <Other />
    return (
      <Transition mode="out-in" css={false} onEnter={(el, done) => (log(el.textContent), done())}>
        <KeepAlive>{page}</KeepAlive>
      </Transition>
    )
  },
}

export const spec = {
  name: 'a router shell',
  vue: 3,
  steps: [['click', 'button'], ['set', 'on', false], ['settle'], ['set', 'on', true], ['settle']],
  html: '<button>1</button>',
  log: ['other', '1'],
}
