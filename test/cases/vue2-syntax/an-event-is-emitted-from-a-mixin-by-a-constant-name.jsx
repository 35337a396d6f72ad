import { log } from 'fixtures'

const EVENTS = { CHANGE: 'change' }
const reports = {
  methods: {
    report() {
      const vm = this
      vm.$emit(EVENTS.CHANGE, 1)
      this.$emit('other')
    },
  },
}
const A = {
  mixins: [reports],
  render() {
    return <input onChange={this.report} />
  },
}

export default {
  render() {
    return (
      <main>
        <A onChange={log} />
      </main>
    )
  },
}

export const spec = {
  name: 'an event is emitted from a mixin, by a constant name',
  variants: [{ vue: 2 }, { vue: 3, options: { vue2Syntax: true } }],
  steps: [['fire', 'input', 'change']],
  log: ['1'],
}
