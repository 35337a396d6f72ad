import { log } from 'fixtures'

const Dial = {
  props: ['size', 'onTurn'],
  render() {
    return <b onClick={() => this.$emit('row-picked', this.onTurn())}>{this.size}</b>
  },
}

export default {
  data: () => ({ s: 'a' }),
  render() {
    return (
      <main>
        <Dial propsSize={2} attrsId="a" props={{ 'on-turn': () => this.s }} on-row-picked={log} />
        <Dial {...{ props: { size: 3, onTurn: () => 0 }, attrs: { 'data-x': 'a&b' }, on: { '~row-picked': log } }} />
      </main>
    )
  },
}

export const spec = {
  name: 'data groups',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['clickAll'], ['clickAll']],
  html: '<main><b id="a">2</b><b data-x="a&b">3</b></main>',
  log: ['a', '0', 'a'],
}
