import { log } from 'fixtures'

export const h = (key, values) => log(key, values)
const cell = () => <b />

export default {
  render() {
    return <p>{cell()}</p>
  },
}

export const spec = {
  name: 'an exported translator named h',
  html: '<p><b></b></p>',
  log: [],
}
