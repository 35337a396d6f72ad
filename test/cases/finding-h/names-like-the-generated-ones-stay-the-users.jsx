import { log } from 'fixtures'

const _h = 1
const _value = 2
const _event = 3
const _args = 4
const _mergeProps = 5
const _make = 6

const part = (o) => (
  <input {...{ class: 'c' }} vModel={o[_value]} vOn:click_stop={() => log(_h, _event, _args, _mergeProps, _make, o)} />
)

export default {
  data: () => ({ o: {} }),
  render() {
    return part(this.o)
  },
}

export const spec = {
  name: 'names like the generated ones stay the user’s',
  steps: [
    ['type', 'input', 'x'],
    ['click', 'input'],
  ],
  html: '<input class="c" .value="x"></input>',
  log: ['1 3 4 5 6 {"2":"x"}'],
}
