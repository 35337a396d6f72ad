import { h as make } from 'vue'

export default {
  render() {
    return <p />
  },
}

export const spec = {
  name: 'option pragma, with TypeScript',
  vue: 3,
  options: { pragma: 'make' },
  html: '<p></p>',
}
