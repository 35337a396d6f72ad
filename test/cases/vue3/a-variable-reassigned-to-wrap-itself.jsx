import { Shell } from 'fixtures'

export default {
  render() {
    let x = <b />
    x = <Shell>{x}</Shell>
    return x
  },
}

export const spec = {
  name: 'a variable reassigned to wrap itself',
  vue: 3,
  html: '<aside><b></b></aside>',
}
