import { Shell } from 'fixtures'

export default {
  components: { Search: Shell },
  render() {
    return (
      <p>
        <search>a</search>
      </p>
    )
  },
}

export const spec = {
  name: 'a registered component named search',
  vue: 'any',
  html: '<p><aside>a</aside></p>',
}
