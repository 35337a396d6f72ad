import { log } from 'fixtures'

export default {
  render() {
    const more = { hook: { insert: () => log(2) } }
    return (
      <p>
        <a hookInsert={() => log(1)} {...more} />
      </p>
    )
  },
}

export const spec = {
  name: 'vnode hooks chain',
  log: ['1', '2'],
}
