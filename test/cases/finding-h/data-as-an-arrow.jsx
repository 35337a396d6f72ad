import { Counter } from 'fixtures'

export default {
  components: { local: Counter },
  data: () => {
    const n = <local />
    return { get: () => n }
  },
  render() {
    return <p>{this.get()}</p>
  },
}

export const spec = {
  name: 'data as an arrow',
  html: '<p><button>0</button></p>',
}
