import { log } from 'fixtures'

export default {
  render() {
    return (
      <main>
        <b onRowPicked={log} />
        <i on={{ 'row-picked': log }} />
      </main>
    )
  },
}

export const spec = {
  name: 'an element’s event keeps its capital',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [
    ['fire', 'b', 'rowPicked'],
    ['fire', 'i', 'row-picked'],
  ],
  log: ['rowPicked', 'row-picked'],
}
