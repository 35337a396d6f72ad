import { Card, Probe, log } from 'fixtures'

export default {
  render() {
    return (
      <div>
        <Probe nativeOnClick={log} onClick={() => log('custom')} />
        <Card nativeOn-click={log} />
      </div>
    )
  },
}

export const spec = {
  name: 'nativeOn',
  template: `<div><Probe @click.native="log" @click="log('custom')" /><Card @click.native="log" /></div>`,
  steps: [
    ['click', 'section'],
    ['click', 'article'],
  ],
}
