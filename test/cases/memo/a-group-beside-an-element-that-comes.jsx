import { log } from 'fixtures'

export default {
  data: () => ({ on: false }),
  render() {
    return (
      <p>
        {this.on && <a id="new" onClick={() => log('new')} />}
        <template v-once>
          <a id="old" onClick={() => log('old')} />
        </template>
        {this.on && <i />}
      </p>
    )
  },
}

export const spec = {
  name: 'the children of a kept group keep their listeners',
  vue: 'any',
  steps: [
    ['set', 'on', true],
    ['click', '#old'],
    ['click', '#new'],
    ['set', 'on', false],
    ['click', '#old'],
  ],
  log: ['old', 'new', 'old'],
}
