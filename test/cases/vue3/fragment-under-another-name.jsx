import { Fragment as F } from 'vue'

export default {
  render() {
    return (
      <p>
        <F key="k">
          <a />
          <b />
        </F>
      </p>
    )
  },
}

export const spec = {
  name: 'Fragment under another name',
  vue: 3,
  html: '<p><a></a><b></b></p>',
}
