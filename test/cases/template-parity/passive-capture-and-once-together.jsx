import { log } from 'fixtures'

export default {
  render() {
    return (
      <p vOn:click_once_passive_capture={() => log(1)}>
        <a onClick={() => log(2)} />
      </p>
    )
  },
}

export const spec = {
  name: 'passive, capture and once together',
  vue: 'any',
  template: '<p @click.once.passive.capture="log(1)"><a @click="log(2)" /></p>',
  steps: [
    ['click', 'a'],
    ['click', 'a'],
  ],
}
