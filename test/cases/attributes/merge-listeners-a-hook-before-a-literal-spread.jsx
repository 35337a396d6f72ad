import { log } from 'fixtures'

export default {
  render() {
    return (
      <p>
        <a hookInsert={() => log(1)} {...{ hook: { insert: () => log(2) } }} />
      </p>
    )
  },
}

export const spec = {
  name: 'mergeListeners: a hook before a literal spread',
  options: { mergeListeners: true },
  log: ['1', '2'],
}
