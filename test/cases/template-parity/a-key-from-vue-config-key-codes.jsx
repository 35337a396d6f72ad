import { log } from 'fixtures'
import Vue from 'vue'

Vue.config.keyCodes.first = 65

const field = () => <input id="b" vOn:keyup_first={log} />

export default {
  render() {
    return (
      <p>
        <input id="a" vOn:keyup_first={log} />
        {field()}
      </p>
    )
  },
}

export const spec = {
  name: 'a key from Vue.config.keyCodes',
  steps: [
    ['key', '#a', 'a'],
    ['key', '#b', 'a'],
    ['key', '#b', 'Tab'],
  ],
  log: ['keyup', 'keyup'],
}
