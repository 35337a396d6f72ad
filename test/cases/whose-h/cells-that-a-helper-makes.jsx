import { Counter } from 'fixtures'

const columns = () => () => [{ cell: () => <local /> }]

const Grid = {
  props: ['columns'],
  render() {
    return <p>{this.columns.map(({ cell }) => cell())}</p>
  },
}

export default {
  components: { local: Counter },
  setup: () => ({ columns: columns() }),
  render() {
    return <Grid columns={this.columns()} />
  },
}

export const spec = {
  name: 'cells that a helper of setup makes belong to that component, whatever its name',
  vue: 2.7,
  html: '<p><button>0</button></p>',
}
