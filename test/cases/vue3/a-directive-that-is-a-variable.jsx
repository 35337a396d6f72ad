import { log } from 'fixtures'

const vOnOutside = { mounted: (el, { value }) => log(value) }

export default {
  render() {
    return <p v-on-outside={1} />
  },
}

export const spec = {
  name: 'a directive that is a variable',
  vue: 3,
  html: '<p></p>',
  log: ['1'],
}
