import { log } from 'fixtures'

const A = {
  render() {
    return <button onClick={() => this.$emit('click')} />
  },
}

export default {
  render() {
    return (
      <main>
        <A onClick={() => log('saved')} />
      </main>
    )
  },
}

export const spec = {
  name: 'a component emits click',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['click', 'button']],
  log: ['saved'],
}
