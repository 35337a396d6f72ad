import { log } from 'fixtures'

const both = [() => log(1), () => log(2)]

export default {
  render() {
    return (
      <main>
        <a vOn:click={() => log(3)} class={{ b: true }} staticClass="a" on={{ click: both }} />
      </main>
    )
  },
}

export const spec = {
  name: 'classes and listeners that add up',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['click', 'a']],
  html: '<main><a class="a b"></a></main>',
  log: ['1', '2', '3'],
}
