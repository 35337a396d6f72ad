import { log } from 'fixtures'

export default {
  data: () => ({ s: 'a' }),
  updated() {
    log(this.s)
  },
  render(this: any) {
    return <input vModel={this.s! as string} />
  },
}

export const spec = {
  name: 'vModel through a TypeScript cast',
  vue: 'any',
  steps: [['type', 'input', 'b']],
  log: ['b'],
}
