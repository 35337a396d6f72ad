import { log } from 'fixtures'

const A = {
  props: ['off'],
  methods: {
    press() {
      if (!this.off) this.$emit('click', 'emitted')
    },
  },
  render() {
    return (
      <p>
        <button onClick={this.press} />
      </p>
    )
  },
}

export default {
  data: () => ({ on: false }),
  render() {
    return (
      <main>
        <A
          off={this.on}
          onClick={(what) => log(what)}
          nativeOnClick={() => log('native')}
          vOn:click_native_self={() => log('self')}
        />
      </main>
    )
  },
}

export const spec = {
  name: 'a listener of an emitted event follows updates, and a native one stays native',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [
    ['click', 'button'],
    ['set', 'on', true],
    ['click', 'button'],
    ['click', 'p'],
  ],
  log: ['emitted', 'native', 'native', 'native', 'self'],
}
