import { log } from 'fixtures'

export default {
  render() {
    return <a onKeyup_dead-key={log} />
  },
}

export const spec = {
  name: 'on an element, any word is a key',
  vue: 'any',
  template: `<a @keyup.dead-key="log" />`,
  steps: [
    ['key', 'a', 'DeadKey'],
    ['key', 'a', 'b'],
  ],
}
