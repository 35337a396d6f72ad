import { log } from 'fixtures'

const isLong = (word) => (log(word), word.length > 1)
const keep = (list, test) => list.filter(test)
const count = (h) => <b>{keep(['a', 'bc'], h).length}</b>

export default {
  render() {
    return <p>{count(isLong)}</p>
  },
}

export const spec = {
  name: 'a filter named h is only passed on',
  html: '<p><b>1</b></p>',
  log: ['a', 'bc'],
}
