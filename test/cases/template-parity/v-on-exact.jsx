import { log } from 'fixtures'

export default {
  render() {
    return <a vOn:click_ctrl_exact={log} />
  },
}

export const spec = {
  name: 'vOn exact',
  vue: 'any',
  template: '<a @click.ctrl.exact="log" />',
  steps: [
    ['click', 'a'],
    ['click', 'a', { ctrlKey: true }],
    ['click', 'a', { ctrlKey: true, shiftKey: true }],
  ],
}
