import { log } from 'fixtures'

import Vue from 'vue'

const showing = (draw) => ({ render: draw })
const later = (component) => Promise.resolve(component)
function ByCallback(resolve) {
  return setTimeout(() => resolve(showing(() => <b />)))
}
function ByPromise() {
  return Promise.resolve(showing(() => <i />))
}
function Unseen() {
  log('loaded')
  return later(showing(() => <u />))
}
const Made = Vue.extend({ render: () => <s /> })

export default {
  render() {
    return (
      <p>
        <ByCallback />
        <ByPromise />
        <Unseen />
        <Made />
      </p>
    )
  },
}

export const spec = {
  name: 'loaders and constructors that hold JSX stay what they are',
  steps: [['settle']],
  html: '<p><b></b><i></i><u></u><s></s></p>',
  log: ['loaded'],
}
