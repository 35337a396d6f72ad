import { log } from 'fixtures'

export default {
  render() {
    return <a onKeyup_control={log} onKeyup_media-play-pause={log} onKeyup:print-screen={log} />
  },
}

export const spec = {
  name: 'keys by their standard names',
  vue: 'any',
  template: `<a @keyup.control="log" @keyup.media-play-pause="log" @keyup.print-screen="log" />`,
  steps: [
    ['key', 'a', 'Control'],
    ['key', 'a', 'MediaPlayPause'],
    ['key', 'a', 'PrintScreen'],
    ['key', 'a', 'b'],
  ],
}
