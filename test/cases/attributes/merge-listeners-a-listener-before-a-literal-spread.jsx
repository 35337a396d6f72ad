import { log } from 'fixtures'

export default {
  render() {
    return <a onClick={() => log(1)} {...{ on: { click: () => log(2) } }} />
  },
}

export const spec = {
  name: 'mergeListeners: a listener before a literal spread',
  options: { mergeListeners: true },
  steps: [['click', 'a']],
  log: ['1', '2'],
}
