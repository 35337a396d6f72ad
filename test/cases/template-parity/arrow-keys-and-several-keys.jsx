import { log } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <input id="a" vOn:keyup_left={log} />
        <input id="b" onKeyup_up_delete_space={log} />
      </p>
    )
  },
}

export const spec = {
  name: 'arrow keys and several keys',
  vue: 'any',
  template: '<p><input id="a" @keyup.left="log"><input id="b" @keyup.up.delete.space="log"></p>',
  steps: [
    ['key', '#a', 'ArrowLeft'],
    ['key', '#b', 'ArrowLeft'],
    ['key', '#a', 'ArrowUp'],
    ['key', '#b', 'ArrowUp'],
    ['key', '#a', 'Delete'],
    ['key', '#b', 'Delete'],
    ['key', '#a', ' '],
    ['key', '#b', ' '],
    ['key', '#a', 'a'],
    ['key', '#b', 'a'],
  ],
}
