import { log } from 'fixtures'

export default {
  render() {
    try {
      throw log
    } catch (h) {
      return (
        <p>
          <b />
        </p>
      )
    }
  },
}

export const spec = {
  name: 'h is a caught error',
  html: '<p><b></b></p>',
  log: [],
}
