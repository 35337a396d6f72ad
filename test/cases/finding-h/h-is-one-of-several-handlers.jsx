import { log } from 'fixtures'

export default {
  render(h) {
    return (
      <p>
        {[log].map((h) => (
          <b onClick={h} />
        ))}
      </p>
    )
  },
}

export const spec = {
  name: 'h is one of several handlers',
  steps: [['click', 'b']],
  html: '<p><b></b></p>',
  log: ['click'],
}
