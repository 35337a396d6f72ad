import { log } from 'fixtures'

export default {
  render() {
    return <a onClick={() => log(1)} vOn={{ click: () => log(2) }} />
  },
}

export const spec = {
  name: 'vOn object beside a listener',
  vue: 'any',
  template: '<a @click="log(1)" v-on="{ click: () => log(2) }" />',
  steps: [['click', 'a']],
}
