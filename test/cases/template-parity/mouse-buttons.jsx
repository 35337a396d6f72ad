import { log } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <a vOn:click_right={log} />
        <b vOn:click_middle={log} />
        <i vOn:mousedown_left={log} />
      </p>
    )
  },
}

export const spec = {
  name: 'mouse buttons',
  vue: 'any',
  template: '<p><a @click.right="log" /><b @click.middle="log" /><i @mousedown.left="log" /></p>',
  steps: [
    ['click', 'a'],
    ['fire', 'a', 'contextmenu'],
    ['fire', 'b', 'mouseup'],
    ['fire', 'i', 'mousedown'],
  ],
}
