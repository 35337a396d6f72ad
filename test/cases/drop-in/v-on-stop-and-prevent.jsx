import { log } from 'fixtures'

export default {
  render() {
    return (
      <p onClick={() => log('outer')}>
        <a vOn:click_stop_prevent={log} />
      </p>
    )
  },
}

export const spec = {
  name: 'vOn stop and prevent',
  template: `<p @click="log('outer')"><a @click.stop.prevent="log" /></p>`,
  steps: [['click', 'a']],
}
