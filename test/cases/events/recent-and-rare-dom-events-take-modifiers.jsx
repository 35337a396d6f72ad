import { log } from 'fixtures'

export default {
  render() {
    return (
      <a
        onCommand_prevent={log}
        onPointerrawupdate_prevent={log}
        onEncrypted_prevent={log}
        onEnterpictureinpicture_prevent={log}
        onWebkittransitionend_prevent={log}
        onWebglcontextlost_prevent={log}
      />
    )
  },
}

export const spec = {
  name: 'recent and rare DOM events take modifiers',
  vue: 'any',
  template: `<a @command.prevent="log" @pointerrawupdate.prevent="log" @encrypted.prevent="log" @enterpictureinpicture.prevent="log" @webkittransitionend.prevent="log" @webglcontextlost.prevent="log" />`,
  steps: [
    ['fire', 'a', 'command'],
    ['fire', 'a', 'pointerrawupdate'],
    ['fire', 'a', 'encrypted'],
    ['fire', 'a', 'enterpictureinpicture'],
    ['fire', 'a', 'webkittransitionend'],
    ['fire', 'a', 'webglcontextlost'],
  ],
}
