import { Shell } from 'fixtures'

export default {
  render() {
    let n = 0
    return (
      <p>
        {['a', 'b'].map(() => {
          n++
          return (
            <Shell>
              <b>{n}</b>
            </Shell>
          )
        })}
      </p>
    )
  },
}

export const spec = {
  name: 'nested children are evaluated where they stand',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<p><aside><b>1</b></aside><aside><b>2</b></aside></p>',
}
