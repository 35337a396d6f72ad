import { log } from 'fixtures'

export default {
  render(h) {
    const out = []
    for (const h of [log]) out.push(<b title={typeof h} />)
    return <p>{out}</p>
  },
}

export const spec = {
  name: 'h is the variable of a loop',
  html: '<p><b title="function"></b></p>',
  log: [],
}
