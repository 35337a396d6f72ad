import { log } from 'fixtures'

const column = {
  render(pick) {
    return <b onClick={pick} />
  },
}

export default {
  render() {
    return <p>{column.render(log)}</p>
  },
}

export const spec = {
  name: 'a column whose render takes a callback',
  steps: [['click', 'b']],
  html: '<p><b></b></p>',
  log: ['click'],
}
