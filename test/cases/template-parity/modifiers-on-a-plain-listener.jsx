import { log } from 'fixtures'

export default {
  render() {
    return (
      <p onClick={() => log('outer')}>
        <a onClick_stop={log} />
        <b onClick:prevent={log} />
        <input onKeyup_enter={log} />
      </p>
    )
  },
}

export const spec = {
  name: 'modifiers on a plain listener',
  vue: 'any',
  template: `<p @click="log('outer')"><a @click.stop="log" /><b @click.prevent="log" /><input @keyup.enter="log"></p>`,
  steps: [
    ['click', 'a'],
    ['click', 'b'],
    ['key', 'input', 'a'],
    ['key', 'input', 'Enter'],
  ],
}
