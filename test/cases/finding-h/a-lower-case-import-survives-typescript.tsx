import { Counter as counter } from 'fixtures'
import { Probe as probeTag } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <probeTag />
      </p>
    )
  },
}

export const spec = {
  name: 'a lower-case import survives TypeScript',
  vue: 'any',
  html: '<p><section>{}</section></p>',
}
