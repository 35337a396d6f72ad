import { log } from 'fixtures'

const shared = { class: ['a'], on: { click: [log] } }

export default {
  mounted() {
    log(shared)
  },
  render() {
    return <p {...shared} class="b" onClick={log} />
  },
}

export const spec = {
  name: 'a spread object is left as it was',
  log: ['{"class":["a"],"on":{"click":["fn"]}}'],
}
