import { Shell } from 'fixtures'

export default {
  render() {
    const slots = { default: () => <i /> }
    const node = <b />
    return (
      <p>
        <Shell>{slots}</Shell>
        <Shell>{node}</Shell>
      </p>
    )
  },
}

export const spec = {
  name: 'a variable holding slots, or a vnode',
  vue: 3,
  html: '<p><aside><i></i></aside><aside><b></b></aside></p>',
}
