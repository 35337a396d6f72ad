import { log } from 'fixtures'

const h = () => log('outer')

export default {
  methods: {
    m() {
      return <b />
    },
  },
  render() {
    return <p>{this.m()}</p>
  },
}

export const spec = {
  name: 'a method prefers its own instance to an outer h',
  html: '<p><b></b></p>',
  log: [],
}
