import { log } from 'fixtures'

export default {
  render() {
    return (
      <p onClick={log}>
        <a vOn:click_stop />
        <b onClick_prevent />
      </p>
    )
  },
}

export const spec = {
  name: 'modifiers with no handler',
  vue: 'any',
  template: '<p @click="log"><a @click.stop /><b @click.prevent /></p>',
  steps: [
    ['click', 'a'],
    ['click', 'b'],
  ],
}
