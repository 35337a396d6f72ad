import { Counter } from 'fixtures'

const columns = () => [{ cell: () => <local /> }]

const Grid = {
  props: ['columns'],
  render() {
    return <p>{this.columns.map(({ cell }) => cell())}</p>
  },
}

export default {
  components: { local: Counter },
  render() {
    return <Grid columns={columns()} />
  },
}

export const spec = {
  name: 'cells that a helper makes belong to its caller, whatever its name',
  html: '<p><button>0</button></p>',
}
