import { log } from 'fixtures'

const Wrap = (ctx) => <a {...ctx.data} class="w" />

export default {
  render() {
    return (
      <p>
        <Wrap id="k" class="c" onClick={log} />
      </p>
    )
  },
}

export const spec = {
  name: 'functional component passes its data on',
  steps: [['click', 'a']],
  html: '<p><a class="c w" id="k"></a></p>',
  log: ['click'],
}
