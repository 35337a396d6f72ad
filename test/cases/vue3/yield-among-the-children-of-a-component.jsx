import { Shell } from 'fixtures'

function* make() {
  return (
    <Shell>
      <b>{yield}</b>
    </Shell>
  )
}

export default {
  render() {
    const run = make()
    run.next()
    return run.next('x').value
  },
}

export const spec = {
  name: 'yield among the children of a component',
  vue: 3,
  html: '<aside><b>x</b></aside>',
}
