import { log } from 'fixtures'

export default {
  render() {
    const on = { click: () => log('forwarded') }
    return <a {...{ on }} onClick={() => log('own')} />
  },
}

export const spec = {
  name: 'beside an object-literal spread, the later listener wins',
  steps: [['click', 'a']],
  log: ['own'],
}
