/* eslint-disable no-undef -- there is no such variable, which is the point */
export default {
  render() {
    return (
      <p>
        <Component is={this.t} title="x">
          a
        </Component>
      </p>
    )
  },
}

export const spec = {
  name: 'Component with a capital and no such variable',
  vue: 'any',
  template: `<p><Component :is="t" title="x">a</Component></p>`,
  data: { t: 'b' },
  steps: [['set', 't', 'Shell']],
}
