import { log } from 'fixtures'

export default {
  render() {
    return <a vOn:click_ctrl_once={log} />
  },
}

export const spec = {
  name: 'a skipped handler does not spend once',
  template: '<a @click.ctrl.once="log" />',
  steps: [
    ['click', 'a'],
    ['click', 'a', { ctrlKey: true }],
    ['click', 'a', { ctrlKey: true }],
  ],
}
