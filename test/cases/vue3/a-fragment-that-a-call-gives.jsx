import * as Vue from 'vue'

const pick = (name) => Vue[name]
const Fragment = pick('Fragment')

export default {
  render: () => (
    <p>
      <Fragment>
        <b />
      </Fragment>
    </p>
  ),
}

export const spec = {
  name: 'Vue’s Fragment as the result of a call',
  vue: 3,
  html: '<p><b></b></p>',
}
