import { Shell } from 'fixtures'

const RED = Object.freeze({ color: 'red' })

export default {
  render() {
    return (
      <p staticStyle={{ color: 'red' }}>
        <b staticStyle={RED} style={this.more} />
        <i staticStyle="color: red; top: 0" />
        <Shell staticStyle={RED} />
      </p>
    )
  },
}

export const spec = {
  name: 'staticStyle',
  template: `<p style="color: red"><b style="color: red" :style="more" /><i style="color: red; top: 0" /><Shell style="color: red" /></p>`,
  data: { more: { top: '1px' } },
  steps: [['set', 'more', { left: '1px' }]],
}
