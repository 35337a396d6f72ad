import { log } from 'fixtures'

export default {
  data: () => ({ s: 'a', on: false }),
  render() {
    return (
      <main>
        <p domPropsInnerHTML={'<i>' + this.s + '</i>'} />
        <input type="checkbox" domProps={{ checked: this.on, indeterminate: true }} />
        <b domPropsRow={{ id: 1 }} onClick={(event) => log(event.target.row)} />
      </main>
    )
  },
}

export const spec = {
  name: 'DOM properties',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [
    ['set', 's', 'b'],
    ['set', 'on', true],
    ['click', 'b'],
  ],
  log: ['{"id":1}'],
}
