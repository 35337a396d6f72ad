import { Shell } from 'fixtures'

export default {
  render() {
    let x = <b />
    for (const n of [1, 2])
      x = n && (
        <Shell>
          {n}
          {x}
        </Shell>
      )
    return x
  },
}

export const spec = {
  name: 'a variable wrapped in a loop',
  vue: 3,
  html: '<aside>2<aside>1<b></b></aside></aside>',
}
