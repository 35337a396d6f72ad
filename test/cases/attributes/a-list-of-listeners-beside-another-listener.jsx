import { log } from 'fixtures'

const both = [() => log(1), () => log(2)]

export default {
  render: () => <a onClick={both} vOn:click={() => log(3)} />,
}

export const spec = {
  name: 'a list of listeners beside another listener',
  vue: 'any',
  steps: [['click', 'a']],
  log: ['1', '2', '3'],
}
