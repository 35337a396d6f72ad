import * as Vue from 'vue'
import { log } from 'fixtures'

const Toast = {
  props: ['text'],
  render() {
    return (
      <p>
        <b v-once>{this.text}</b>
      </p>
    )
  },
}

function show(text) {
  if (Vue.createApp) return Vue.createApp(Toast, { text }).mount(document.createElement('div'))
  return new Vue.default({ ...Toast, propsData: { text } }).$mount()
}

export default {
  data: () => ({ n: 1 }),
  updated() {
    log(show(this.n).$el.textContent)
  },
  render() {
    return <i>{this.n}</i>
  },
}

export const spec = {
  name: 'v-once in a component that another’s hook mounts',
  vue: 'any',
  steps: [
    ['set', 'n', 2],
    ['set', 'n', 3],
  ],
  log: ['2', '3'],
}
