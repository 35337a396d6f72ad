import { Probe, log } from 'fixtures'

export default {
  render() {
    return <Probe on-video_stop={log} />
  },
}

export const spec = {
  name: 'a custom event that ends like a modifier',
  template: '<Probe @video_stop="log" />',
  steps: [
    ['emit', 'video', 1],
    ['emit', 'video_stop', 2],
  ],
}
