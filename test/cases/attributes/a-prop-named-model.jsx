import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe model={this.form} />
  },
}

export const spec = {
  name: 'a prop named model',
  template: '<Probe :model="form" />',
  data: { form: { value: 1 } },
}
