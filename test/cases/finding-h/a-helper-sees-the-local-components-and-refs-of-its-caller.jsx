import { Counter } from 'fixtures'

const part = () => <local ref="mine" />

export default {
  components: { local: Counter },
  render() {
    return <p>{part()}</p>
  },
}

export const spec = {
  name: 'a helper sees the local components and refs of its caller',
  steps: [['refs']],
  html: '<p><button>0</button></p>',
  log: ['["mine:component"]'],
}
