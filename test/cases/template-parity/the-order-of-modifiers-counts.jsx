import { log } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <a vOn:click_prevent_self={log}>
          <i />
        </a>
        <b vOn:click_self_prevent={log}>
          <u />
        </b>
      </p>
    )
  },
}

export const spec = {
  name: 'the order of modifiers counts',
  vue: 'any',
  template: '<p><a @click.prevent.self="log"><i /></a><b @click.self.prevent="log"><u /></b></p>',
  steps: [
    ['click', 'i'],
    ['click', 'u'],
    ['click', 'b'],
  ],
}
