import { log } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <a onClick={log} />
        <b on-click={log} />
        <i onclick={log} />
      </p>
    )
  },
}

export const spec = {
  name: 'listener spellings',
  template: '<p><a @click="log" /><b @click="log" /><i @click="log" /></p>',
  steps: [
    ['click', 'a'],
    ['click', 'b'],
    ['click', 'i'],
  ],
}
