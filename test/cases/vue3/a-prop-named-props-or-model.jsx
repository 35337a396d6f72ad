import { Probe } from 'fixtures'

export default {
  render() {
    return <Probe props={this.o} model={this.o} />
  },
}

export const spec = {
  name: 'a prop named props or model',
  vue: 3,
  template: '<Probe :props="o" :model="o" />',
  data: { o: { a: 1 } },
}
