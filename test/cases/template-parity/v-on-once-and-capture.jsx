import { log } from 'fixtures'

export default {
  render() {
    return (
      <p vOn:click_capture={() => log('outer')}>
        <a vOn:click_once={log} />
      </p>
    )
  },
}

export const spec = {
  name: 'vOn once and capture',
  vue: 'any',
  template: `<p @click.capture="log('outer')"><a @click.once="log" /></p>`,
  steps: [
    ['click', 'a'],
    ['click', 'a'],
  ],
}
