import { log } from 'fixtures'

const bad = JSON.parse('{"attrs":{"__proto__":{"title":"x"}},"__proto__":{"class":"y"}}')

export default {
  mounted() {
    log(this.$el.title + this.$el.className, {}.title ?? 'clean')
  },
  render() {
    return <p id="a" {...bad} />
  },
}

export const spec = {
  name: 'a __proto__ key stays data',
  log: [' clean'],
}
