import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe model={{ name: 'a', callback: log }} />
  },
}

export const spec = {
  name: 'a form with a function named callback',
  template: `<Probe :model="{ name: 'a', callback: log }" />`,
}
