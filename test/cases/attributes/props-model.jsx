import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe props-model={this.form} />
  },
}

export const spec = {
  name: 'props-model',
  template: '<Probe :model="form" />',
  data: { form: { a: 1 } },
}
