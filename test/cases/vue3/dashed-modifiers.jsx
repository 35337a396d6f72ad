import { log } from 'fixtures'

export default {
  render() {
    return (
      <p onClick={() => log('outer')}>
        <a v-on-click_stop={log} />
      </p>
    )
  },
}

export const spec = {
  name: 'dashed modifiers',
  vue: 3,
  template: `<p @click="log('outer')"><a @click.stop="log" /></p>`,
  steps: [['click', 'a']],
}
