/** @jsx make.node */
import { h } from 'vue'

const make = { node: (tag, props, children) => h(tag, { ...props, id: 'k' }, children) }

export default {
  render() {
    return (
      <p>
        <b />
      </p>
    )
  },
}

export const spec = {
  name: 'the @jsx pragma',
  vue: 3,
  html: '<p id="k"><b id="k"></b></p>',
}
