import { Shell } from 'fixtures'

export default {
  render() {
    let node = <b />
    for (const id of ['a', 'b']) {
      const wrapped = (
        <Shell>
          <p id={id}>
            <i>{node}</i>
          </p>
        </Shell>
      )
      node = wrapped
    }
    return node
  },
}

export const spec = {
  name: 'a variable is wrapped and assigned back, at any depth',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  html: '<aside><p id="b"><i><aside><p id="a"><i><b></b></i></p></aside></i></p></aside>',
}
