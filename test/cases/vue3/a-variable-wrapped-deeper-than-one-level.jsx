import { Shell } from 'fixtures'

export default {
  render() {
    let x = <b />
    let depth = 0
    x = (
      <Shell>
        <i>{depth++ < 3 ? x : 'loop'}</i>
      </Shell>
    )
    return x
  },
}

export const spec = {
  name: 'a variable wrapped deeper than one level',
  vue: 3,
  html: '<aside><i><b></b></i></aside>',
}
