import { log } from 'fixtures'

export default {
  render() {
    const more = { on: { click: [() => log(2), () => log(3)] } }
    return <a onClick={() => log(1)} {...more} />
  },
}

export const spec = {
  name: 'listeners from spreads all run, in order',
  steps: [['click', 'a']],
  log: ['1', '2', '3'],
}
