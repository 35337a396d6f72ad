import { log } from 'fixtures'

export default {
  render() {
    return <a on={{ click: log }} />
  },
}

export const spec = {
  name: 'option transformOn',
  vue: 3,
  options: { transformOn: true },
  steps: [['click', 'a']],
  log: ['click'],
}
