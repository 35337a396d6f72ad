import { log } from 'fixtures'

export default {
  render() {
    const on = { click: () => log(1) }
    return <a {...{ on, class: 'c' }} onClick={() => log(2)} />
  },
}

export const spec = {
  name: 'a literal spread with a root key merges listeners',
  steps: [['click', 'a']],
  log: ['1', '2'],
}
