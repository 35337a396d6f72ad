import { Shell } from 'fixtures'

export default {
  data: () => ({ on: true }),
  render() {
    return (
      <p>{this.on ? <Shell v-slots={{ default: () => [<a />] }} /> : <Shell v-slots={{ default: () => [<b />] }} />}</p>
    )
  },
}

export const spec = {
  name: 'two branches give one component different slots',
  vue: 'any',
  options: { optimize: true },
  steps: [['set', 'on', false]],
  html: '<p><aside><b></b></aside></p>',
}
