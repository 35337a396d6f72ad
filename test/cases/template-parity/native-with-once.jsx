import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe vOn:click_native_once={log} onKeyup:native={log} />
  },
}

export const spec = {
  name: 'native with once',
  template: '<Probe @click.native.once="log" @keyup.native="log" />',
  steps: [
    ['click', 'section'],
    ['click', 'section'],
    ['key', 'section', 'a'],
  ],
}
