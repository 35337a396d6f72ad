import { log } from 'fixtures'

const A = {
  inheritAttrs: false,
  render() {
    return <button onClick={() => this.$emit('click', 'emitted')} attrs={this.$attrs} />
  },
}

export default {
  render() {
    return (
      <main>
        <A onClick={log} nativeOnClick={() => log('native')} />
      </main>
    )
  },
}

export const spec = {
  name: '$attrs holds no listener of an emitted event',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['click', 'button']],
  log: ['emitted', 'native'],
}
