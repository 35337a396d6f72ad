import { Shell } from 'fixtures'

export default {
  render() {
    const text = 'a'
    return <Shell>{text}</Shell>
  },
}

export const spec = {
  name: 'option enableObjectSlots: false',
  vue: 3,
  options: { enableObjectSlots: false },
  html: '<aside>a</aside>',
}
