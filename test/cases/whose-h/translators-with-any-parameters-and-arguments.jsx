import { log } from 'fixtures'

const say = (key) => (log(key), key)
const translators = [
  (key, values, locale) => say(key, values, locale),
  (a, b, c, d) => say(a, b, c, d),
  (...all) => say(...all),
]
const cell = (h) => <b>{h('div', { class: 'a' }, [])}</b>

export default {
  render() {
    return <p>{translators.map((one) => cell(one))}</p>
  },
}

export const spec = {
  name: 'translators with any parameters and arguments',
  html: '<p><b>div</b><b>div</b><b>div</b></p>',
  log: ['div', 'div', 'div'],
}
