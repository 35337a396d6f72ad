import { log } from 'fixtures'

const Inner = {
  render() {
    return <a onClick={() => this.$emit('row-picked', 1)} />
  },
}
const Outer = {
  render() {
    return <Inner on-row-picked={(n) => this.$emit('row-picked', n * 10)} />
  },
}

export default {
  render() {
    return (
      <main>
        <Outer on-row-picked={log} />
      </main>
    )
  },
}

export const spec = {
  name: 'a wrapper emits what the component at its root does',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['click', 'a']],
  log: ['10'],
}
