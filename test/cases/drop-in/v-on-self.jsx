import { log } from 'fixtures'

export default {
  render() {
    return (
      <p vOn:click_self={log}>
        <a />
      </p>
    )
  },
}

export const spec = {
  name: 'vOn self',
  template: '<p @click.self="log"><a /></p>',
  steps: [
    ['click', 'a'],
    ['click', 'p'],
  ],
}
