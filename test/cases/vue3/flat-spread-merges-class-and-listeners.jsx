import { log } from 'fixtures'

export default {
  render() {
    return <a class="a" onClick={() => log(1)} {...{ class: 'b', id: 'k', onClick: () => log(2) }} />
  },
}

export const spec = {
  name: 'flat spread merges class and listeners',
  vue: 3,
  template: '<a class="a b" id="k" @click="log(1); log(2)" />',
  steps: [['click', 'a']],
}
