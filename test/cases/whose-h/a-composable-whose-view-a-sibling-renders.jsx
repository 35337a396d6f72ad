import { Counter } from 'fixtures'

const views = []
function register() {
  views.push(() => <local />)
}

const Author = { components: { local: Counter }, setup: () => register(), render: () => <i /> }
const Host = { render: () => <b>{views[0]()}</b> }

export default {
  render: () => (
    <p>
      <Author />
      <Host />
    </p>
  ),
}

export const spec = {
  name: 'what a composable makes belongs to its component wherever it is rendered',
  vue: 2.7,
  html: '<p><i></i><b><button>0</button></b></p>',
}
