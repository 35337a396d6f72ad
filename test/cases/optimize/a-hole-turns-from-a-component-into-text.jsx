import { log } from 'fixtures'

const Kid = { render: () => <b />, destroyed: () => log('gone'), unmounted: () => log('gone') }

export default {
  data: () => ({ on: true }),
  render() {
    return (
      <div>
        <p>
          <i>{this.on ? <Kid /> : 'x'}</i>
        </p>
      </div>
    )
  },
}

export const spec = {
  name: 'a hole turns from a component into text',
  vue: 'any',
  steps: [['set', 'on', false]],
  html: '<div><p><i>x</i></p></div>',
  log: ['gone'],
}
